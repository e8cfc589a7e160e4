/** What a control can hold. */
export type Value = string | number | boolean;
/** A page's values, by element id. */
export type Values = Readonly<Record<string, Value | undefined>>;
export type Direction = 'up' | 'down' | 'left' | 'right';

/** What a player means, whatever they pressed. `clear` unbinds the focused binding. */
export type Intent = Direction | 'confirm' | 'back' | 'clear';

/** Longer moves. A view that scrolls answers `scrollUp` and `scrollDown`, which move no focus. */
export type Jump =
  `${'page' | 'scroll'}${'Up' | 'Down'}` | 'first' | 'last' | 'tabLeft' | 'tabRight';

export interface IntentEvent {
  type: 'input.intent';
  intent: Intent | Jump;
  device?: 'key' | 'pad';
  /** The same control was pressed a moment before. */
  isRapid?: boolean;
}

/** What a view sends for the player. Each is ignored unless its element takes input right now. */
export type ElementEvent =
  | IntentEvent
  | { type: 'element.focus'; id: string }
  | { type: 'element.press'; id: string }
  | { type: 'element.change'; id: string; value: Value }
  | { type: 'element.step'; id: string; by: number }
  /** Drags a handle. `dx` and `dy` count the steps that a direction would move it by. */
  | { type: 'element.drag'; id: string; dx: number; dy: number }
  /** Sets the whole text of a field. */
  | { type: 'element.edit'; id: string; text: string }
  /** Adds to a field, by default the focused one. A text of `\b` erases one character. */
  | { type: 'element.type'; id?: string; text: string }
  /** Ends the editing of a field. */
  | { type: 'element.commit' }
  | { type: 'keyboard.shift' }
  /** Switches between the language's own letters and Latin ones. */
  | { type: 'keyboard.switch' }
  | { type: 'modal.open'; id: string }
  /** Without an `id`, closes the innermost modal. */
  | { type: 'modal.close'; id?: string }
  | { type: 'page.apply' }
  | { type: 'page.cancel' };

export type PageChange =
  | { type: 'page.built'; page: string }
  /** Elements came, went or moved. */
  | { type: 'page.reflowed'; page: string }
  | { type: 'element.updated'; page: string; id: string }
  | { type: 'element.visibility'; page: string; id: string; visible: boolean };
