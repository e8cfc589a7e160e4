import type { PadFamily, TiltSource, Tilts } from '../ports.ts';
import type { CoreView } from '../view.types.ts';
import { codesOf } from './bindings.ts';

/** How the player has tuned their controls. */
export interface Tuning {
  /** The factor for aiming speed, from 0.25 to 3. By default 1. */
  sensitivity: number;
  /** The player has inverted aiming from left to right. */
  invertX: boolean;
  /** The player has inverted aiming up and down. */
  invertY: boolean;
  /** How far a stick must tilt to count at all, from 0 to 0.5 of a full tilt. By default 0.2. */
  deadZone: number;
  /** The actions that one press switches on, and the next off. */
  toggles: readonly string[];
  /** The button names that the player has chosen. Null if they follow the pad in use. */
  padFamily: PadFamily | null;
}

export const UNTUNED: Tuning = {
  sensitivity: 1,
  invertX: false,
  invertY: false,
  deadZone: 0.2,
  toggles: [],
  padFamily: null,
};

/** The four actions that make up a direction. */
export type Cross = readonly [left: string, right: string, up: string, down: string];

/** A direction and its strength. */
export interface Vector {
  /** To the right. */
  x: number;
  /** Downwards. */
  y: number;
}

/** What has happened between two calls of `poll`. After a quick tap, both are true. */
export interface InputFrame {
  wasPressed(action: string): boolean;
  wasReleased(action: string): boolean;
}

/** The player's actions, as a game reads them. All are at rest while the menu shows. */
export interface GameInput {
  /** Whether a control of `action` is held, or has toggled it on. Presses that the menu took never count. */
  isDown(action: string): boolean;
  /** From 0 to 1: how far a stick or a trigger is pushed beyond the dead zone. A key gives 0 or 1. */
  value(action: string): number;
  /** Where four actions point, with a round dead zone. Its length is at most 1. */
  direction(actions: Cross): Vector;
  /** Like `direction`, with the player's sensitivity and inversion. */
  aim(actions: Cross): Vector;
  /** Call it once a frame. No press is missed, however short. */
  poll(): InputFrame;
  /**
   * Switches off an action that the player has toggled on. Without an argument, it switches all
   * off.
   */
  untoggle(action?: string): void;
  /** Whether a key or pad control is bound to `action`. */
  matches(action: string, code: string): boolean;
  /** What to call the action's control in a prompt, on the device in use. */
  labelOf(action: string): string;
}

interface Dependencies {
  getView(): Pick<CoreView, 'bindings' | 'device'>;
  tuning(): Tuning;
  isPlaying(): boolean;
}

/** Keeps track of the presses that the menu has left to the game. */
export function createGameInput({ getView, tuning, isPlaying }: Dependencies) {
  const held = new Set<string>();
  const toggled = new Set<string>();
  const wasOn = new Set<string>();
  let pressed = new Set<string>();
  let released = new Set<string>();
  const tilts: { [Source in TiltSource]?: Tilts } = {};

  const isToggle = (action: string) => tuning().toggles.includes(action);

  function bindingOf(action: string) {
    const { bindings } = getView();
    if (Object.hasOwn(bindings, action)) return codesOf(bindings, action);
    throw new Error(
      `There is no action "${action}". The actions are: ${Object.keys(bindings).join(', ')}.`,
    );
  }

  const isHeld = (action: string) => bindingOf(action).some((code) => held.has(code));
  const isDown = (action: string) =>
    (isToggle(action) ? toggled.has(action) : isHeld(action)) && isPlaying();

  function tiltOf(action: string) {
    if (isToggle(action)) return Number(isDown(action));
    const each = bindingOf(action).map(
      (code) => tilts.pads?.[code] ?? tilts.touch?.[code] ?? Number(held.has(code)),
    );
    return isPlaying() ? Math.max(0, ...each) : 0;
  }

  const beyondDeadZone = (tilt: number, { deadZone } = tuning()) =>
    Math.max(0, Math.min(1, (tilt - deadZone) / (1 - deadZone)));

  function direction([left, right, up, down]: Cross): Vector {
    const x = tiltOf(right) - tiltOf(left);
    const y = tiltOf(down) - tiltOf(up);
    const scale = beyondDeadZone(Math.hypot(x, y)) / (Math.hypot(x, y) || 1);
    return { x: x * scale || 0, y: y * scale || 0 };
  }

  /** An action also ends when the menu opens, or when its control is rebound. */
  function noteReleases() {
    for (const action of wasOn) if (!isDown(action) && wasOn.delete(action)) released.add(action);
  }

  const actionsOf = (code: string) =>
    Object.keys(getView().bindings).filter((action) => bindingOf(action).includes(code));

  function hold(code: string, isRepeat?: boolean) {
    noteReleases();
    const started = actionsOf(code).filter((action) => !isRepeat && !isHeld(action));
    held.add(code);
    for (const action of started) {
      if (isToggle(action) && !toggled.delete(action)) toggled.add(action);
      if (!isDown(action)) continue;
      pressed.add(action);
      wasOn.add(action);
    }
    noteReleases();
  }

  const reader: GameInput = {
    isDown,
    value: (action) => beyondDeadZone(tiltOf(action)),
    direction,
    aim(actions) {
      const { x, y } = direction(actions);
      const { sensitivity, invertX, invertY } = tuning();
      return {
        x: x && x * (invertX ? -sensitivity : sensitivity),
        y: y && y * (invertY ? -sensitivity : sensitivity),
      };
    },
    poll() {
      noteReleases();
      const among = (actions: Set<string>) => (action: string) =>
        bindingOf(action) && actions.has(action);
      const frame = { wasPressed: among(pressed), wasReleased: among(released) };
      [pressed, released] = [new Set(), new Set()];
      return frame;
    },
    untoggle: (action) => void (action === undefined ? toggled.clear() : toggled.delete(action)),
    matches: (action, code) => bindingOf(action).includes(code),
    labelOf(action) {
      const { bindings, device } = getView();
      const { key, key2, pad, pad2 } = (bindingOf(action) && bindings[action]) ?? {};
      return (
        (device === 'pad' ? (pad ?? pad2 ?? key ?? key2) : (key ?? key2 ?? pad ?? pad2))?.label ??
        '–'
      );
    },
  };

  return {
    reader,
    hold,
    letGo: (code: string) => held.delete(code) && noteReleases(),
    setTilts(values: Tilts, source: TiltSource = 'pads') {
      tilts[source] = values;
    },
    uses: (code: string) => isPlaying() && actionsOf(code).length > 0,
  };
}
