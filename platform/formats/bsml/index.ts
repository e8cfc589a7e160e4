export { BsmlError } from './error.ts';
export { type CustomTag, parseBsml } from './parse.ts';
export { type BsmlView, bsmlView, type Markup } from './view.ts';
export type { BsmlHandle } from './widget.ts';
