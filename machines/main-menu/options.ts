import type { FeatureItem } from '../core/feature.types.ts';
import type { CoreOptions } from '../core/options.ts';
import type { Content } from '../core/pages/element.types.ts';
import type { SettingRules } from '../core/setting.types.ts';
import type { Text } from '../core/text/text.ts';
import type { ConflictPolicy, Title } from '../features/index.ts';
import type { Attachable } from '../features/mods/mod-host/index.ts';
import type { Scenes } from '../features/play/loading/index.ts';
import type { FormatSource } from '../features/saving/format/index.ts';
import type { Language } from '../features/settings/language/index.ts';

/** What `createMainMenu` takes. Its `features` come after the engine's own. */
export interface MenuOptions<
  Save = unknown,
  Features extends FeatureItem = FeatureItem,
  Rules extends SettingRules = SettingRules,
> extends CoreOptions<Features> {
  /** The game's loader: an object whose `load` function loads a scene. */
  scenes: Scenes<Save>;
  /**
   * The save format, or `{ extension, load }` to fetch its code on first use. By default
   * `jsonSave()`.
   */
  saveFormat?: FormatSource<Save>;
  /**
   * The game's name on the built-in `Main` page. Give a string, or `{ text, accent, cursor, logo }`
   * for a coloured first part, a blinking cursor or a picture.
   */
  title?: Title;
  /**
   * Built-in pages to leave out, with the buttons that lead to them. You can omit `NewGame`,
   * `Saves`, `FileInformation`, `Deleted`, `Examples`, `Settings`, `Controls`, `Language` and
   * `About`.
   */
  omitPages?: readonly string[];
  /** The paragraphs of the About page. */
  about?: readonly Text[];
  /** More fields for the New game page. Their values go to the format's `create`. */
  newGame?: Content;
  /**
   * Whether New game asks for a name. Without a name or `newGame` fields, the button starts the
   * game at once. By default true.
   */
  askName?: boolean;
  /** Puts Continue on `Main`. By default true if `features` has `autosave()`. */
  continueButton?: boolean;
  /**
   * The names of read-only saves to list on the Examples page. Each is fetched as
   * `<name><extension>`.
   */
  examples?: readonly string[];
  /** Loads the save `example` after quick clicks on the title. `clicks` is by default 5. */
  secret?: { example: string; clicks?: number };
  /**
   * Offers the scene named `Tutorial` to players who have not accepted this version of it. Raise it
   * to offer the tutorial again. By default there is no tutorial.
   */
  tutorialVersion?: number;
  /** A rule for each of the game's own settings, by key. A rule can also replace a built-in one. */
  settings?: Rules;
  /** The languages on offer besides English. */
  languages?: readonly Language[];
  /**
   * What happens when the player binds a control that another action has. `swap` gives that action
   * this one's old control, `replace` unbinds it, and `block` refuses the change. By default
   * `swap`.
   */
  bindingConflicts?: ConflictPolicy;
  /**
   * Gives each action a second key, a second pad control and a reset. By default true if any action
   * has a `key2` or a `pad2`.
   */
  detailedControls?: boolean;
  /** The value of `onProgress` at which the bar shows 100%. By default 0.9. */
  readyAt?: number;
  /** The game's mods, from `createMods`. */
  mods?: Attachable;
}
