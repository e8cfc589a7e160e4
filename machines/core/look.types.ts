import type { BasicMenu } from './menu.types.ts';
import type { ElementView } from './pages/element.types.ts';

/** `HTMLElement`, in a project that has the DOM's types. */
type DomNode = typeof globalThis extends { HTMLElement: { prototype: infer Node } } ? Node : object;

/** What a feature adds to the DOM view. A game that does not name the feature ships none of it. */
export interface Look {
  /** This CSS overrides the classic look, and the theme overrides it. */
  css?: string;
  /**
   * Functions by the `variant` of a row, a group or an image. Each gets that element's `HTMLElement` once it
   * is drawn, and again when the element changes. It may return a clean-up.
   */
  behaviours?: Readonly<
    Record<string, (node: DomNode, element: ElementView, menu: BasicMenu) => unknown>
  >;
}
