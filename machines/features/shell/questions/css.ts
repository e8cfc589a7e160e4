// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-frame:has([data-layer^=\"question/\"]) .mm-page[data-page=Pause]{visibility:hidden}}}";
