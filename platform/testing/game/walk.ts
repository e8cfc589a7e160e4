import type { AnyEventObject } from 'xstate';
import type { Value } from '../../../machines/core/pages/element.events.ts';
import type { ElementView } from '../../../machines/core/pages/element.types.ts';
import { isBind, isField } from '../../../machines/core/pages/values.ts';
import { flatten, inFront, isUsable } from '../elements.ts';
import type { Problem } from '../problems.ts';
import { changing, pressing, type Step, sending } from '../steps.ts';
import type { GameBrowser, GameOptions, GamePage } from './browser.types.ts';
import type { MenuReading } from './in-page.ts';
import { play } from './play.ts';

interface WalkOptions {
  /** The same seed makes the same choices, while the game offers the same. By default 1. */
  seed?: number;
  /** How many steps to take. By default 60. */
  length?: number;
  /** What the game may send during play, such as `level.win`. */
  events?: readonly AnyEventObject[];
  /** The ids of controls to leave alone, such as one that spends money or leaves the page. */
  avoid?: readonly string[];
}

/** These close the window, or wait for the system's file picker. */
const LEADS_OUTSIDE = /^(exit\.request|save\.import|import\.retry|backup\.import)$/;
const STARTS_SCENE = /^(scene\.load|example\.load|save\.(create|continue|load)|slot\.)/;
/** A view need not draw the rows of a list that come after these. */
const LIST_ROWS = 2;

function valuesFor(control: ElementView): Value[] | undefined {
  const { type, options, min, max, variant } = control;
  if (type === 'tabs' || type === 'option') return options?.map(({ value }) => value);
  if (type === 'slider') return [min, max].flatMap((end) => end ?? []);
  if (variant === 'color') return ['#123456'];
  return isField(control) ? [type === 'numberInput' ? (min ?? 1) : 'Test'] : undefined;
}

function movesIn(
  { view, controls }: MenuReading,
  { events = [], avoid = [] }: WalkOptions,
): Step[] {
  if (view.hidden) return [{ do: 'pause', says: 'pause' }, ...events.map(sending)];
  const leadsOutside = (id: string) =>
    controls.find((each) => each.id === id)?.sends.some((type) => LEADS_OUTSIDE.test(type));
  const moves = flatten(inFront(view), LIST_ROWS)
    .filter(
      (each) =>
        isUsable(each) && !isBind(each) && !avoid.includes(each.id) && !leadsOutside(each.id),
    )
    .flatMap(
      (control) =>
        valuesFor(control)?.flatMap((value) =>
          value === control.value ? [] : changing(control, value),
        ) ?? pressing(control),
    );
  return [...moves, { do: 'back', says: 'go back' }];
}

/** From 0 to 1, and the same for the same text. A control that comes late changes no other's luck. */
function luckOf(text: string) {
  const mix = (hash: number, char: string) =>
    Math.imul(hash ^ (hash >>> 15) ^ char.charCodeAt(0), 0x2c1b3c6d);
  return ([...`${text} end`].reduce(mix, 1) >>> 0) / 2 ** 32;
}

function leadsIntoGame(step: Step, { controls }: MenuReading) {
  if (step.do !== 'press') return false;
  const sends = controls.find(({ id }) => id === step.id)?.sends ?? [];
  return ['NewGame', 'Start'].includes(step.id) || sends.some((type) => STARTS_SCENE.test(type));
}

/**
 * Walks through the real, built game at random, as a new player. It gives the first problem, if there
 * is one.
 *
 * @example
 * const problems = await walkGame(browser, { url, seed: 7, input: 'pointer' });
 */
export function walkGame<Page extends GamePage, PageOptions>(
  browser: GameBrowser<Page, PageOptions>,
  options: GameOptions<Page, PageOptions> & WalkOptions,
): Promise<Problem[]> {
  const { seed = 1, length = 60 } = options;
  const uses = new Map<string, number>();
  let [taken, hasPlayed] = [0, false];
  return play(browser, options, {
    async next(game) {
      if (++taken > length) return undefined;
      const now = await game.look();
      const nameOf = (step: Step) => `${now.view.page.id} ${'id' in step ? step.id : step.says}`;
      hasPlayed ||= now.hasScene;
      // A real step is slow, so the walk heads for the game, and prefers what it has used least.
      const scored = movesIn(now, options).map((step) => ({
        step,
        score:
          luckOf(`${seed} ${taken} ${nameOf(step)}`) +
          (uses.get(nameOf(step)) ?? 0) / 2 -
          Number(!hasPlayed && leadsIntoGame(step, now)),
      }));
      const { step } = scored.reduce((best, each) => (each.score < best.score ? each : best));
      uses.set(nameOf(step), (uses.get(nameOf(step)) ?? 0) + 1);
      return step;
    },
  });
}
