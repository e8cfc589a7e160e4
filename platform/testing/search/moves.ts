import type { ErrorCode } from '../../../machines/core/errors/error-messages.ts';
import type { Value } from '../../../machines/core/pages/element.events.ts';
import type { ResolvedElement } from '../../../machines/core/pages/resolve.ts';
import { fit } from '../../../machines/core/pages/values.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { Member } from '../../../machines/core/runtime/members.ts';
import { isGameOwned, ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import { BACKGROUND_TIMERS } from '../../../machines/core/tooling/timer-names.ts';
import type { MenuView } from '../../../machines/core/view.types.ts';
import {
  allOnTop,
  callbacksOf,
  eventsSentBy,
  flatten,
  inFront,
  literalsIn,
  oncePerElement,
  oncePerLook,
} from '../elements.ts';
import type { ModelOptions } from '../run.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { changing, controlOf, pressing, type Step, withoutTime } from '../steps.ts';
import type { Limits } from './bounds.ts';
import { gameMoves, isByGame } from './game-moves.ts';

export interface Move {
  step: Step;
  /** The step without its words, which change with the language. */
  name: string;
  /** Its control has a callback, which can read the page's values. */
  readsValues: boolean;
  /** The player makes it while a service is under way. */
  isInterruption: boolean;
  /** It is anything but the end of the oldest service, while one is under way. */
  isDetour: boolean;
}

/** In a longer list, only this many rows and the last are tried. */
export const MOST_ROWS = 200;
/** For each field, at most this many of the values named in its page's code are tried. */
const MOST_LITERALS = 8;
/** The error codes that a service's chart handles differently from a generic failure. */
const FAULTS: Record<string, ErrorCode[]> = {
  saveScene: ['storage-full', 'conflict', 'not-found'],
  copyFile: ['storage-full'],
  checkAccess: ['no-permission'],
};

/** The search never waits for the others, but they elapse while it waits for these. */
export const foregroundTimers = ({ clock }: ScriptedMenu) =>
  clock.timers().filter((name) => !BACKGROUND_TIMERS.includes(name));

type Menu = ScriptedMenu['menu'];

const namedOnPage = oncePerLook((menu) => {
  const own = allOnTop(menu).flatMap((each) => (isGameOwned(menu, each) ? each.element : []));
  return {
    conditions: own.flatMap(({ visibleWhen: when }) => (typeof when === 'object' ? when : [])),
    written: literalsIn(own.flatMap((element) => [element.visibleWhen, ...callbacksOf(element)])),
  };
});

/** What the page compares a control's value with, as far as its code shows. */
function valuesNamedFor(id: string, menu: Menu) {
  const { conditions, written } = namedOnPage(menu);
  return [...conditions.flatMap((when) => (when.id === id ? when.is : [])), ...written];
}

function valuesToTry({ element, view }: ResolvedElement, menu: Menu): Value[] | undefined {
  const { id, type, options, value, min, max, variant } = view;
  if (type === 'tabs' || type === 'option') return options?.map((option) => option.value);
  if (variant === 'color') return ['#123456'];
  const usual = {
    slider: [min, max],
    numberInput: [min, max ?? Number(value) + 1],
    textInput: ['Test', ''],
  };
  if (type !== 'slider' && type !== 'numberInput' && type !== 'textInput') return undefined;
  const named = valuesNamedFor(id, menu).flatMap((each) => fit(element, each) ?? []);
  return [
    ...new Set([...usual[type].flatMap((each) => each ?? []), ...named.slice(0, MOST_LITERALS)]),
  ];
}

const movesOn = oncePerElement((control, menu): Step[] => {
  const { id, label, value: present } = control.view;
  const name = `"${label || id}"`;
  const changes = valuesToTry(control, menu)
    ?.filter((value) => value !== present)
    .map((value) => changing(control.view, value));
  if (!changes) return [pressing(control.view)];
  const canSubmit = control.element.onSubmit && isGameOwned(menu, control);
  return canSubmit
    ? [...changes, { do: 'submit', field: id, says: `press Enter in ${name}` }]
    : changes;
});

function captureMoves({ rebinding, bindings }: MenuView): Step[] {
  const device = rebinding?.device ?? 'key';
  const codes = [
    device === 'key' ? 'F7' : 'Button11',
    bindings['menu.pause']?.[device]?.code ?? [],
  ].flat();
  return codes.map((code) => ({ do: 'key', device, code, says: `press ${code}` }));
}

/** All the clicks are one move, as nothing shows until the last. */
function secretMoves(menu: Menu): Step[] {
  const secret = menu.actor.system.get('secret')?.getSnapshot().context;
  const hasTitle = () => flatten(inFront(menu.getView())).some(({ type }) => type === 'title');
  if (!secret?.example || !hasTitle()) return [];
  const times: number = secret.clicks;
  return [
    { do: 'send', event: { type: 'title.click' }, times, says: `click the title ${times} times` },
  ];
}

const controlMoves = oncePerLook((menu) => {
  const { grid, find } = internalsOf(menu).surface();
  const tried = [
    ...flatten(inFront(menu.getView()), MOST_ROWS).map(({ id }) => id),
    ...[...grid.stops.keys()].slice(-3),
  ];
  const controls = [...new Set(tried)].flatMap((id) => (grid.stops.has(id) && find(id)) || []);
  return controls.flatMap((control) => movesOn(control, menu));
});

/** What a player, or the game with its own `events`, can do now. */
export function playerMoves(
  { menu }: ScriptedMenu,
  options: Pick<ModelOptions, 'events' | 'opens'>,
): Step[] {
  const view = menu.getView();
  if (!view.ready) return [];
  const sent = gameMoves(menu, options);
  if (view.hidden) return [{ do: 'pause', says: 'pause' }, ...sent];
  // No press counts until the `quiet` delay has passed.
  if ('isGuarded' in view && view.isGuarded) return sent;
  const { grid } = internalsOf(menu).surface();
  const isCapturing = view.rebinding && !view.rebinding.refusal;
  // The Back button sends the same intent.
  const back: Step[] = grid.stops.has('page.back') ? [] : [{ do: 'back', says: 'go back' }];
  const keys = isCapturing ? captureMoves(view) : back;
  return [...controlMoves(menu), ...keys, ...secretMoves(menu), ...sent];
}

/** Every outcome of each service and delay that is under way. */
export function worldMoves(script: ScriptedMenu): Step[] {
  const { loading } = script.menu.getView();
  const steps = [...new Set(script.pending())].flatMap((service): Step[] => [
    { do: 'settle', service, says: `${service} finishes` },
    ...(FAULTS[service] ?? [undefined]).map(
      (code): Step => ({
        do: 'fail',
        service,
        code,
        says: `${service} fails${code ? ` with ${code}` : ''}`,
      }),
    ),
  ]);
  if (script.pending().includes('loadScene') && loading) {
    // A loader that has made progress may also report a lower value.
    for (const value of loading.percent === 100 ? [0.2] : [loading.percent > 0 ? 0.2 : 0.5, 1])
      steps.push({ do: 'progress', value, says: `the loader reports ${value}` });
  }
  return [
    ...steps,
    ...foregroundTimers(script).map(
      (timer): Step => ({ do: 'wait', timer, says: `the ${timer} delay passes` }),
    ),
  ];
}

function nameOf(step: Step) {
  if (step.do === 'press') return `press ${withoutTime(step.id)}`;
  if (step.do === 'change') return `set ${step.id} ${step.value}`;
  // No other step's words change with the language.
  return step.do === 'submit' ? `submit ${step.field}` : step.says;
}

export function moveOf(step: Step, { readsValues = false, isDetour = false } = {}): Move {
  return { step, name: nameOf(step), readsValues, isInterruption: false, isDetour };
}

const controlFor = (step: Step, menu: Menu) =>
  internalsOf(menu)
    .surface()
    .find(controlOf(step) || '')?.element;

const isWaiting = ({ actor }: Member) =>
  Object.keys(actor?.getSnapshot().children ?? {}).length > 0;

const quietMoves = new WeakMap<Step, Move>();

/** A control's steps stay the same objects until it changes, and so can their moves. */
function quietMoveOf(step: Step, menu: Menu): Move {
  const known = quietMoves.get(step);
  if (known) return known;
  const control = controlFor(step, menu);
  const move = moveOf(step, { readsValues: control && callbacksOf(control).length > 0 });
  quietMoves.set(step, move);
  return move;
}

/** While a service is under way, the player only leaves or answers. */
function interruptionsOf(steps: readonly Step[], { menu, pending }: ScriptedMenu): Move[] {
  const { layers, page } = menu.getView();
  // A game's own service, such as a sign-in, can outlast a whole stroll through the menu.
  const isOwnService = pending().length === 1 && ownFeaturesOf(menu).some(isWaiting);
  return steps.flatMap((step) => {
    const isStroll =
      isOwnService &&
      step.do === 'press' &&
      eventsSentBy(controlFor(step, menu) ?? {}).some(({ type }) => type === 'page.show');
    const mayInterrupt =
      layers.length > 0 ||
      page.id === 'Loading' ||
      controlOf(step) === 'page.back' ||
      isByGame(step);
    if (!isStroll && !mayInterrupt) return [];
    return { ...quietMoveOf(step, menu), isInterruption: !isStroll, isDetour: true };
  });
}

/** The moves that a search tries. */
export function movesIn(
  script: ScriptedMenu,
  options: Pick<ModelOptions, 'events' | 'opens'>,
  { isWithin }: Limits,
): Move[] {
  const pending = script.pending();
  const byPlayer = playerMoves(script, options);
  const isBusy = pending.length > 0;
  const byWorld = worldMoves(script)
    .filter(
      (step) => !('service' in step) || isWithin('maxRacing', pending.indexOf(step.service) + 1),
    )
    .map((step, index) => moveOf(step, { isDetour: isBusy && index > 0 }));
  return byWorld.concat(
    isBusy
      ? interruptionsOf(byPlayer, script)
      : byPlayer.map((step) => quietMoveOf(step, script.menu)),
  );
}
