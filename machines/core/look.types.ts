import type { Device } from './input/bindings.ts';
import type { BasicMenu } from './menu.types.ts';
import type { ElementView } from './pages/element.types.ts';

/** `HTMLElement`, in a project that has the DOM's types. */
type DomNode = typeof globalThis extends { HTMLElement: { prototype: infer Node } } ? Node : object;

/** Preact's `h`. */
export type CreateNode = (tag: string, attributes: object, ...children: unknown[]) => unknown;

/** What a feature adds to the DOM view. A game that does not name the feature ships none of it. */
export interface Look {
  /** This CSS overrides the classic look, and the theme overrides it. */
  css?: string;
  /**
   * Draws a text in place of the view, with Preact's `h`. `device` is set where the whole text is
   * the label of a key or a pad control.
   */
  drawText?(text: string, h: CreateNode, menu: BasicMenu, device?: Device): unknown;
  /**
   * Functions by the `variant` of a row, a group or an image. Each gets that element's `HTMLElement` once it
   * is drawn, and again when the element changes. It may return a clean-up.
   */
  behaviours?: Readonly<
    Record<string, (node: DomNode, element: ElementView, menu: BasicMenu) => unknown>
  >;
}
