// Runs in the page, on any DOM view that marks its page, dialogs and controls as the drivers need.
import {
  type Box,
  boxOf,
  heightOf,
  intersection,
  isCutOff,
  lineageOf,
  parentOf,
  visiblePartOf,
  widthOf,
} from './geometry.ts';

export type LayoutKind =
  | 'clipped'
  | 'overlap'
  | 'split-word'
  | 'unreadable-text'
  | 'unseen-focus'
  | 'small-target'
  | 'axe';

export interface Fault {
  kind: LayoutKind;
  what: string;
  node: Element;
}

/** WCAG 2.2's least size for a target, in CSS pixels. */
const LEAST_TARGET = 24;
/** Matches a word in the scripts that put spaces between words. A file name counts as one word. */
const WORD = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Arabic}.]{2,}(?<!\.)/gu;

export const controlsIn = (front: Element) => [
  ...front.querySelectorAll<HTMLElement>('[data-mm-id]'),
];
const nameOf = ({ dataset }: HTMLElement) => `"${dataset.mmId}"`;
const isDrawn = (node: Element) => node.checkVisibility({ visibilityProperty: true });

export function textsIn(front: Element): Text[] {
  const walker = document.createTreeWalker(front, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts.filter(
    ({ data, parentElement }) => data.trim() && parentElement && isDrawn(parentElement),
  );
}

function rangeOf(text: Text, start = 0, end = text.length) {
  const range = new Range();
  range.setStart(text, start);
  range.setEnd(text, end);
  return range;
}

/** Whether text is cut with an ellipsis, or is there only for screen readers. */
const isCutOnPurpose = (node: Element) =>
  lineageOf(node)
    .slice(0, 3)
    .map((each) => getComputedStyle(each))
    .some(
      (style) =>
        style.textOverflow === 'ellipsis' ||
        style.webkitLineClamp !== 'none' ||
        style.clipPath === 'inset(50%)',
    );

const clippedControls = (front: Element): Fault[] =>
  controlsIn(front).flatMap((node) =>
    isDrawn(node) && isCutOff(boxOf(node), parentOf(node))
      ? { kind: 'clipped', what: `${nameOf(node)} is cut off.`, node }
      : [],
  );

function cutText(front: Element): Fault[] {
  return textsIn(front).flatMap((text): Fault[] => {
    const node = text.parentElement as HTMLElement;
    const [box, control] = [boxOf(rangeOf(text)), node.closest<HTMLElement>('[data-mm-id]')];
    if (isCutOnPurpose(node)) return [];
    const spills = control && widthOf(box) - widthOf(intersection(box, boxOf(control))) > 3;
    if (control && (spills || isCutOff(box, node)))
      return [{ kind: 'clipped', what: `${nameOf(control)} is cut off.`, node: control }];
    return isCutOff(box, node)
      ? [
          {
            kind: 'unreadable-text',
            what: `"${text.data.slice(0, 40)}" cannot be scrolled to.`,
            node,
          },
        ]
      : [];
  });
}

/**
 * Finds words that break across lines. A word nearly as wide as its page has to break, so it
 * passes.
 */
function splitWords(front: Element): Fault[] {
  return textsIn(front).flatMap((text) => {
    const node = text.parentElement as Element;
    const room = (node.closest('[data-page], [data-layer]') ?? front).clientWidth * 0.7;
    if (rangeOf(text).getClientRects().length < 2 || isCutOnPurpose(node)) return [];
    const [word] =
      [...text.data.matchAll(WORD)].find(({ 0: { length }, index }) => {
        const parts = [...rangeOf(text, index, index + length).getClientRects()];
        return (
          parts.some(({ top }) => top >= (parts[0]?.bottom ?? 0) - 4) &&
          parts.reduce((sum, { width }) => sum + width, 0) < room
        );
      }) ?? [];
    return word ? [{ kind: 'split-word', what: `"${word}" is split.`, node }] : [];
  });
}

function overlaps(front: Element): Fault[] {
  const isPinned = (node: Element) =>
    lineageOf(node).some((each) => getComputedStyle(each).position === 'sticky');
  const seen = controlsIn(front)
    .filter(isDrawn)
    .map((node) => ({
      node,
      box: visiblePartOf(boxOf(node), parentOf(node)),
      isPinned: isPinned(node),
    }));
  return seen.flatMap((a, index) =>
    seen.slice(index + 1).flatMap((b): Fault[] => {
      const common = intersection(a.box, b.box);
      const isOver =
        widthOf(common) > 3 &&
        heightOf(common) > 3 &&
        a.isPinned === b.isPinned &&
        !a.node.contains(b.node);
      return isOver
        ? [
            {
              kind: 'overlap',
              what: `${nameOf(a.node)} and ${nameOf(b.node)} overlap.`,
              node: b.node,
            },
          ]
        : [];
    }),
  );
}

const smallTargets = (front: Element): Fault[] =>
  controlsIn(front).flatMap((node) => {
    // The target is a field's whole label, or an option together with its arrows.
    const box: Box = boxOf(node.closest('label, .mm-stepper') ?? node);
    const isSmall = isDrawn(node) && Math.min(widthOf(box), heightOf(box)) < LEAST_TARGET - 0.5;
    // The on-screen keyboard is for a pad. Touch players get the system's keyboard.
    return isSmall && !node.closest('[data-variant="keys"]')
      ? { kind: 'small-target', what: `${nameOf(node)} is under ${LEAST_TARGET} px.`, node }
      : [];
  });

export const measure = (front: Element): Fault[] =>
  [clippedControls, cutText, splitWords, overlaps, smallTargets].flatMap((check) => check(front));
