// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-button[data-variant=reset]{align-self:end;color:var(--_muted)}}}";
