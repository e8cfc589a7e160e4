// Runs in the page.
import type { Menu } from '../../../machines/core/menu.types.ts';
import { drainMicrotasks } from '../../../machines/core/tooling/scripted-clock.ts';
import { boxOf, heightOf, lineageOf, parentOf, visiblePartOf, widthOf } from './geometry.ts';
import { controlsIn, type Fault } from './measure.ts';

/** On a long page, only this many controls from each end are tried. */
const MOST_CONTROLS = 15;
const FOCUS_STYLES = [
  'background',
  'color',
  'outline',
  'box-shadow',
  'border',
  'text-decoration',
  'transform',
  'scale',
  'translate',
  'filter',
  'opacity',
  'font',
  'content',
];

/** The focus may be marked on the control, on its frame, or beside its words. */
const lookOf = (control: Element) =>
  lineageOf(control)
    .slice(0, 3)
    .flatMap((node) =>
      [null, '::before', '::after'].map((part) => {
        const style = getComputedStyle(node, part);
        return FOCUS_STYLES.map((name) =>
          name === 'outline' && style.outlineStyle === 'none' ? '' : style.getPropertyValue(name),
        ).join();
      }),
    )
    .join();

function isInSight(control: Element) {
  const box = visiblePartOf(boxOf(control), parentOf(control));
  if (widthOf(box) < 2 || heightOf(box) < 2) return false;
  const root = control.getRootNode() as Document | ShadowRoot;
  // Partly covered is still seen.
  return [0.1, 0.5, 0.9].some((part) =>
    control.contains(
      root.elementFromPoint(box.left + widthOf(box) * part, box.top + heightOf(box) * part),
    ),
  );
}

/** Moves the focus to each control, and looks at it there. */
export async function unseenFocus(menu: Menu, front: Element): Promise<Fault[]> {
  const usable = controlsIn(front).filter(
    (node) => !node.matches(':disabled, [aria-disabled="true"]'),
  );
  const faults: Fault[] = [];
  const start = menu.getView().focus;
  async function focus(id: string | null | undefined) {
    if (id) menu.send({ type: 'element.focus', id });
    await drainMicrotasks();
  }

  // The focused control is tried last, so that it can first be seen without the focus.
  const others = usable.filter(({ dataset }) => dataset.mmId !== start);
  const tried = [
    ...new Set([...others.slice(0, MOST_CONTROLS), ...others.slice(-MOST_CONTROLS)]),
    ...(others.length > 0 ? usable.filter((node) => !others.includes(node)) : []),
  ];
  for (const node of tried.filter(({ isConnected }) => isConnected)) {
    const before = lookOf(node);
    await focus(node.dataset.mmId);
    if (!node.isConnected) continue;
    const why = !isInSight(node)
      ? 'is out of sight'
      : lookOf(node) === before && 'looks no different';
    if (why)
      faults.push({
        kind: 'unseen-focus',
        what: `"${node.dataset.mmId}" ${why} when it has the focus.`,
        node,
      });
  }
  return faults;
}
