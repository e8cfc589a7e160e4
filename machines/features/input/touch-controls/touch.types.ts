import type { Cross, Vector } from '../../../core/input/game-input.ts';
import type { Strings, Text } from '../../../core/text/text.ts';

/** The actions for left, right, up and down. A stick that only goes sideways has the first two. */
export type Directions = Cross | readonly [left: string, right: string];

/** A button on the screen. */
export interface TouchButton {
  /** The id of the action that it holds. */
  action: string;
  /** What is written on it. By default the action's name. */
  label?: Text;
  /** The URL of an icon, which shows in place of the label. */
  src?: string;
}

/** The options of `touchControls`. */
export interface TouchControlsOptions {
  /** The actions of a stick at the bottom left: left, right, and optionally up and down. */
  stick?: Directions;
  /** The actions of a second stick, at the bottom right. */
  aim?: Directions;
  /** The actions of a cross, which is either pressed or not. */
  cross?: Directions;
  /** Lets the cross press two directions at once. By default true. */
  diagonals?: boolean;
  /** The buttons, nearest to the thumb first. Each is an action's id, or `{ action, label, src }`. */
  buttons?: readonly (string | TouchButton)[];
}

export type StickId = 'stick' | 'aim' | 'cross';
export type GroupId = StickId | 'buttons' | 'pause';

/** Controls that are placed together. */
export interface TouchGroup<Button = TouchButton> {
  /** Which control it is. */
  id: GroupId;
  /** Its place from the left, in percent of the free room. */
  x: number;
  /** Its place from the top, in percent of the free room. */
  y: number;
  /** Its buttons, or its directions in the order left, right, up, down. */
  buttons: readonly Button[];
}

export interface TouchGroupView extends TouchGroup<TouchButton & { label: string }> {
  /** Its name, in the player's language. */
  label: string;
}

export interface Layout {
  groups: readonly TouchGroup[];
  /** The English of the buttons' labels. */
  strings: Strings;
}

declare module '../../../core/supplies.ts' {
  interface Supplies {
    /** What the controls on the touch screen are called, by action. */
    touchLabels: Readonly<Record<string, string>>;
    /** Whether the touch controls are wanted, where that does not follow the device in use. */
    wantsTouch: boolean | undefined;
  }
}

export interface TouchControlsFields {
  touchControls: {
    /** The game is in play, and the touch screen is the device in use, or that of one of `players()`. */
    isShown: boolean;
    /** The size that the player has chosen, from 0.7 to 1.5. */
    size: number;
    /** What to draw: each stick, the cross, the buttons and Pause. */
    groups: readonly TouchGroupView[];
  };
}

declare module '../../../core/input/controls.ts' {
  interface Controls {
    /** With `touchControls()`: holds an action as a finger on its button does, or lets it go. */
    touchButton(action: string, isDown: boolean): void;
    /**
     * With `touchControls()`: pushes a stick or the cross, by up to 1 each way. `{ x: 0, y: 0 }`
     * lets it go.
     */
    touchStick(id: StickId, push: Vector): void;
  }
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    touchControls: 'TouchControls' | 'TouchLayout';
  }
}
