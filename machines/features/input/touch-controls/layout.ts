// Which controls there are, and where they lie.
import { type Action, isPersonal } from '../../../core/input/bindings.ts';
import type { Vector } from '../../../core/input/game-input.ts';
import { type JsonObject, objectIn } from '../../../core/json.ts';
import type { GroupId, TouchButton, TouchControlsOptions, TouchGroup } from './touch.types.ts';

export const SIZE = { default: 1, min: 0.7, max: 1.5 };

export const rules = {
  TouchSize: SIZE,
  TouchMirrored: { default: false },
  /** The groups that the player has moved, by id, as they would lie without mirroring. */
  TouchPlaces: { default: {} },
};

const PLACES_VERSION = 1;
const MOST_GUESSED_BUTTONS = 4;
/** The height of a group that gives its corner up to a stick. */
const ABOVE_STICK = 32;

/** Actions named after the directions get a stick, and the first of the others get buttons. */
function guess(actions: readonly Action[]): TouchControlsOptions {
  const ids = actions.filter(isPersonal).map(({ id }) => id);
  const candidates = [['left', 'right', 'up', 'down'] as const, ['left', 'right'] as const];
  const stick = candidates.find((names) => names.every((name) => ids.includes(name)));
  const others = ids.filter((id) => !stick?.some((name) => name === id));
  return { stick, buttons: others.slice(0, MOST_GUESSED_BUTTONS) };
}

/** The groups in their default places. Throws where the options are wrong. */
export function groupsOf(options: TouchControlsOptions, actions: readonly Action[]): TouchGroup[] {
  const isEmpty = !(options.stick ?? options.aim ?? options.cross ?? options.buttons);
  const { stick, aim, cross, buttons } = isEmpty ? guess(actions) : options;

  function buttonOf(given: string | TouchButton): TouchButton {
    const button = typeof given === 'string' ? { action: given } : given;
    const action = actions.find(({ id }) => id === button.action);
    if (action) return { ...button, label: button.label ?? action.name ?? action.id };
    const known = actions.map(({ id }) => id).join(', ');
    throw new Error(`There is no action "${button.action}" to touch. The actions are: ${known}.`);
  }

  for (const [name, given] of Object.entries({ stick, aim, cross })) {
    if (given && !(Array.isArray(given) && [2, 4].includes(given.length)))
      throw new TypeError(
        `The ${name} takes the actions for left and right, or for left, right, up and down.`,
      );
  }
  const all: [GroupId, TouchControlsOptions['buttons'], x: number, y: number][] = [
    ['stick', stick, 0, 100],
    ['cross', cross, 0, stick ? ABOVE_STICK : 100],
    ['aim', aim, 100, 100],
    ['buttons', buttons, 100, aim ? ABOVE_STICK : 100],
    ['pause', ['menu.pause'], 100, 0],
  ];
  return all.flatMap(([id, given, x, y]) =>
    given?.length ? { id, x, y, buttons: given.map(buttonOf) } : [],
  );
}

const mirrored = ({ x, y }: Vector, { TouchMirrored }: JsonObject) => ({
  x: TouchMirrored ? 100 - x : x,
  y,
});
const inRoom = (percent: number) => Math.round(Math.max(0, Math.min(100, percent)) * 100) / 100;

/** Where the player has a group. */
export function placeOf(group: TouchGroup, settings: JsonObject): Vector {
  const { x, y } = objectIn(objectIn(settings.TouchPlaces)[group.id]);
  const isMoved = typeof x === 'number' && typeof y === 'number';
  return mirrored(isMoved ? { x: inRoom(x), y: inRoom(y) } : group, settings);
}

/** The value of `TouchPlaces` that puts a group at this place on the screen. */
export const withPlace = (id: GroupId, { x, y }: Vector, settings: JsonObject): JsonObject => ({
  ...objectIn(settings.TouchPlaces),
  version: PLACES_VERSION,
  [id]: mirrored({ x: inRoom(x), y: inRoom(y) }, settings),
});

/** In em, as look.css draws them, with their margins. */
const [STICK, BUTTON, PAUSE] = [9.6, 4.8, 4];

/**
 * The room in em that the groups need in their default places, without overlapping. The controls
 * grow no larger than that allows.
 */
export function roomFor(groups: readonly TouchGroup[]) {
  const count = (id: GroupId) => groups.find((group) => group.id === id)?.buttons.length ?? 0;
  const buttons = BUTTON * Math.ceil(count('buttons') / 2);
  const underAnother = STICK / (1 - ABOVE_STICK / 100);
  const left = count('stick') && count('cross') ? underAnother + STICK : STICK;
  const right = count('aim') && buttons ? underAnother + buttons : PAUSE + Math.max(STICK, buttons);
  return {
    width: STICK + (count('aim') || count('buttons') > 3 ? STICK : BUTTON),
    height: Math.max(left, right),
  };
}
