// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-screen[data-variant=toast]{width:max-content;max-width:min(100%,28em);padding:.5em .9em;font-size:1em;pointer-events:none;animation:mm-fade var(--_duration)}}}";
