// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-row[data-variant=tiles]{display:grid;grid-template-columns:repeat(auto-fill,minmax(max(var(--_tile,4.4em),100% / var(--mm-columns) - .45em),1fr));.mm-button{min-height:min(6em,22cqh);padding-inline:.3em;font-weight:700;&[data-variant=done]:not([data-focused]){box-shadow:inset 0 -.25em var(--_success)}}}@container (max-width: 30em){.mm-row[data-variant=tiles] .mm-button{font-size:.8em}}@container (max-width: 23em){.mm-row[data-variant=tiles]{--_tile:45%}}}}";
