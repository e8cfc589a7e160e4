/** For `nineSlice`. */
export interface NineSlice {
  /** The URL of the frame's picture. */
  src: string;
  /** How far the corners reach into the picture, in its pixels. They are never stretched. */
  slice: number;
  /** The frame of the focused button. By default the same picture, with an outline. */
  focused?: string;
  /** The corners' size on the screen, as a CSS length. By default `0.8em`. */
  width?: string;
  /** Which elements get the frame, as a CSS selector. By default `.mm-button`. */
  on?: string;
}

/**
 * Makes the CSS that frames buttons with a picture, for the `css` option.
 *
 * @example
 * mount(menu, document.body, { css: nineSlice({ src: 'button.png', slice: 8 }) });
 */
export function nineSlice({ src, slice, focused, width = '0.8em', on = '.mm-button' }: NineSlice) {
  const urlOf = (address: string) => `url(${JSON.stringify(address)})`;
  const mark = focused
    ? `border-image-source:${urlOf(focused)}`
    : 'outline:.15em solid var(--_accent);outline-offset:-.15em';
  // High contrast needs its own plain backgrounds.
  return `@media (forced-colors:none){.mm:not([data-contrast]) :is(${on}):not([data-variant=anywhere]){border:0 solid;border-image:${urlOf(src)} ${slice} fill/${width};background:none;box-shadow:none;&[data-focused]{color:var(--_text);${mark}}}}`;
}
