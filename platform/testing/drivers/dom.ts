import type { ElementView } from '../../../machines/core/pages/element.types.ts';
import type { Step } from '../steps.ts';
import type { Observation } from './driver.ts';

// A DOM view is read through three attributes: `data-page` on the page, `data-layer` on each
// modal, and `data-mm-id` on each control.

export const controlSelector = (id: string) => `[data-mm-id="${id.replace(/["\\]/g, '\\$&')}"]`;

export const nextFrame = () => new Promise(requestAnimationFrame);

/** The shadow root that `mount` made, or else the container itself. */
export const rootIn = (container: Element): ParentNode =>
  [...container.querySelectorAll('div')].find((node) => node.shadowRoot?.querySelector('.mm'))
    ?.shadowRoot ?? container;

export function observeDom(root: ParentNode): Observation {
  const page = root.querySelector<HTMLElement>('[data-page]');
  const layer = [...root.querySelectorAll('[data-layer]')].at(-1);
  const parts = layer ? [layer] : page ? [page, ...root.querySelectorAll('.mm-screen')] : [];
  const usable = '[data-mm-id]:not([disabled], [aria-disabled="true"])';
  return {
    page: page?.dataset.page ?? null,
    controls: parts
      .flatMap((part) => [...part.querySelectorAll<HTMLElement>(usable)])
      .map((node) => node.dataset.mmId ?? ''),
    text: parts.map((part) => part.textContent).join('\n'),
  };
}

/** What a pointer does to a control for a step: clicks nodes near it, or fills it in. */
export type Gesture = { fill: string } | { clicks: number; selector?: string; index?: number };

export function gestureFor(
  step: Extract<Step, { id: string }>,
  { type, options = [], value }: ElementView,
): Gesture {
  if (step.do === 'press') return { clicks: 1 };
  const indexOf = (wanted: unknown) => options.findIndex((option) => option.value === wanted);
  if (type === 'tabs') return { clicks: 1, selector: '[role="tab"]', index: indexOf(step.value) };
  if (type !== 'option') return { fill: String(step.value) };
  const by = indexOf(step.value) - indexOf(value);
  return { clicks: Math.abs(by), selector: `[data-by="${Math.sign(by)}"]`, index: 0 };
}

/** Collects the errors that nothing in the page has caught, until `stop`. */
export function watchUncaught() {
  const errors: unknown[] = [];
  const life = new AbortController();
  const { signal } = life;
  window.addEventListener('error', (event) => errors.push(event.error ?? event.message), {
    signal,
  });
  window.addEventListener('unhandledrejection', ({ reason }) => errors.push(reason), { signal });
  return { errors, stop: () => life.abort() };
}
