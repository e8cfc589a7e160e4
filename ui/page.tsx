/** @jsxRuntime classic */
/** @jsx h */
import { h } from 'preact';
import { useMemo } from 'preact/hooks';
import { own } from '../machines/core/json.ts';
import type { ElementView, PageView } from '../machines/core/pages/element.types.ts';
import { isControl } from '../machines/core/pages/values.ts';
import type { InScope } from './context.ts';
import { drawElements } from './elements/element.tsx';
import { drawLazily } from './elements/lazy.tsx';
import { labelOf, Words } from './elements/parts.tsx';

const hasControl = (element: ElementView): unknown =>
  isControl(element) || element.children?.some(hasControl);

function Standard({ page: { id, title, elements } }: { page: PageView }) {
  const hasFooter = ['back', 'footer'].includes(elements.at(-1)?.variant ?? '');
  const body = hasFooter ? elements.slice(0, -1) : elements;
  // A page without a control can be scrolled by keyboard only if its body can take the focus.
  const isAllText = !body.some(hasControl);
  return (
    <section class="mm-page" data-page={id}>
      {!body.some(({ type }) => type === 'title') && title && (
        <h1 class="mm-heading">
          <Words text={title} />
        </h1>
      )}
      <div class="mm-body" tabIndex={isAllText ? 0 : undefined}>
        {drawLazily(body)}
      </div>
      {hasFooter && drawElements(elements.slice(-1))}
    </section>
  );
}

export function Page({ page }: { page: PageView }, { menuScope }: InScope) {
  const { menu, components } = menuScope;
  const Custom = own(components.pages, page.id);
  // The same node for the same page lets Preact skip it while only the focus moves.
  return useMemo(() => {
    const standard = <Standard page={page} />;
    return Custom ? (
      <Custom menu={menu} page={page}>
        {standard}
      </Custom>
    ) : (
      standard
    );
  }, [menuScope, menu, page, Custom]);
}

export function Layer(
  { modal, isInnermost }: { modal: ElementView; isInnermost: boolean },
  { menuScope: { menu } }: InScope,
) {
  const message = modal.children?.find(({ variant }) => variant === 'message');
  const closesOnClick = modal.id === 'picker' || modal.variant === 'light';

  function onClick({ target, currentTarget }: MouseEvent) {
    if (closesOnClick && target === currentTarget)
      menu.send({ type: 'input.intent', intent: 'back' });
  }
  return (
    // biome-ignore lint/a11y: Back does the same for every other device.
    <div class="mm-layer" inert={!isInnermost} onClick={onClick}>
      <div
        class="mm-dialog"
        role="dialog"
        aria-modal="true"
        aria-label={modal.label || modal.id}
        aria-description={message?.label}
        data-layer={modal.id}
        style={modal.style}
      >
        {modal.label && <h2 class="mm-question">{labelOf(modal)}</h2>}
        {drawElements(modal.children)}
      </div>
    </div>
  );
}
