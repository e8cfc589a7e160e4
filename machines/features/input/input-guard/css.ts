// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-group{transition:opacity var(--_duration);&[data-variant=guarded]{opacity:.4}}}}";
