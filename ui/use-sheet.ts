import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/**
 * Applies some CSS to the document or shadow root that a node is in. A content security policy
 * refuses a `<style>` element, but not a sheet that a script has made.
 */
export function useSheet(node: RefObject<Element | null>, css: string) {
  useLayoutEffect(() => {
    const view = node.current?.ownerDocument.defaultView;
    if (!css || !node.current || !view) return;
    const root = node.current.getRootNode();
    const owner = root instanceof view.ShadowRoot ? root : view.document;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(css);
    owner.adoptedStyleSheets = [...owner.adoptedStyleSheets, sheet];
    return () => {
      owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((each) => each !== sheet);
    };
  }, [css]);
}
