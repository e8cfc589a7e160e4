import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/**
 * Applies CSS texts, in their order, to the document or shadow root that a node is in. A content security policy
 * refuses a `<style>` element, but not a sheet that a script has made.
 */
export function useSheets(node: RefObject<Element | null>, texts: readonly (string | undefined)[]) {
  useLayoutEffect(() => {
    const view = node.current?.ownerDocument.defaultView;
    if (!node.current || !view) return;
    const root = node.current.getRootNode();
    const owner = root instanceof view.ShadowRoot ? root : view.document;
    const sheets = texts.flatMap((css) => {
      if (!css) return [];
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(css);
      return sheet;
    });
    if (sheets.length === 0) return;
    owner.adoptedStyleSheets = [...owner.adoptedStyleSheets, ...sheets];
    return () => {
      owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((each) => !sheets.includes(each));
    };
  }, [texts]);
}
