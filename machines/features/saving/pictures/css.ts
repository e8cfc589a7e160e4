// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-row[data-variant=save]>.mm-thumbnail{grid-column:1;width:min(7.1em,16cqw);margin-inline-end:.45em;overflow:clip;border-radius:var(--_radius);background:var(--_surface);.mm-picture{display:block;width:100%;height:0;min-height:100%;object-fit:cover}}@container (max-width: 21em){.mm-row[data-variant=save]>.mm-thumbnail{display:none}}}}";
