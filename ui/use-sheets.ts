import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const FONT_FACE = /@font-face\s*{[^}]*}/g;

/**
 * Applies CSS texts, in their order, to the document or shadow root that a node is in. A content
 * security policy refuses a `<style>` element, but not a sheet that a script has made.
 */
export function useSheets(node: RefObject<Element | null>, texts: (string | undefined)[]) {
  useLayoutEffect(() => {
    const view = node.current?.ownerDocument.defaultView;
    if (!node.current || !view) return;
    const root = node.current.getRootNode();

    const adopt = (owner: DocumentOrShadowRoot, css?: string) => {
      if (!css) return;
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(css);
      owner.adoptedStyleSheets = [...owner.adoptedStyleSheets, sheet];
      return () => {
        owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((each) => each !== sheet);
      };
    };
    const owner = root instanceof view.ShadowRoot ? root : view.document;
    const removers = texts.flatMap((css) => [
      adopt(owner, css),
      // Browsers ignore the fonts that a shadow root declares.
      adopt(view.document, css?.match(FONT_FACE)?.join('')),
    ]);
    return () => {
      for (const remove of removers) remove?.();
    };
  }, texts);
}
