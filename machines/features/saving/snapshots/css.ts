// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-screen[data-variant=sign]{width:max-content;max-width:min(100%,26em);padding:.1em .8em;pointer-events:none;animation:mm-fade var(--_duration)}}}";
