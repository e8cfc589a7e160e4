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
  scenes: Scenes<Save>;
  /** A format, or `{ extension, load }` to fetch it on first use. By default `jsonSave()`. */
  saveFormat?: FormatSource<Save>;
  /** The title that the built-in `Main` page shows. */
  title?: Title;
  /** Built-in pages to leave out, with the buttons that lead to them. */
  omitPages?: readonly string[];
  /** The paragraphs of the About page. */
  about?: readonly Text[];
  /** More fields for the New game page. Their values go to the format's `create`. */
  newGame?: Content;
  /** False leaves out the name. Without other fields, New game then starts at once. */
  askName?: boolean;
  /** Puts Continue on `Main`. By default it is there where `features` has `autosave()`. */
  continueButton?: boolean;
  /** The names on the Examples page. */
  examples?: readonly string[];
  /** The example that quick clicks on the title load. By default it takes five clicks. */
  secret?: { example: string; clicks?: number };
  /** Raise it to offer the scene named `Tutorial` again. Without it there is no tutorial. */
  tutorialVersion?: number;
  /** Rules for the game's own settings, or in place of the standard ones. */
  settings?: Rules;
  /** The languages on offer besides English. */
  languages?: readonly Language[];
  /** What happens when the player binds a control that is in use. By default `swap`. */
  bindingConflicts?: ConflictPolicy;
  /**
   * Gives each action a second key, a second pad control and a reset. By default true if any action
   * has a `key2` or a `pad2`.
   */
  detailedControls?: boolean;
  /** The raw progress at which the loader is ready. By default 0.9. */
  readyAt?: number;
  /** The game's mods, from `createMods`. */
  mods?: Attachable;
}
