// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm textarea.mm-field{height:4.2em;resize:none}}";
