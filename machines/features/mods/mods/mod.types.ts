import type { Feature } from '../../../core/feature.types.ts';
import type { Action } from '../../../core/input/bindings.ts';
import type { Json } from '../../../core/json.ts';
import type { Menu } from '../../../core/menu.types.ts';
import type { Content, Page } from '../../../core/pages/element.types.ts';
import type { Strings, Text } from '../../../core/text/text.ts';

/** Content that changes by itself, such as a view made from markup. */
export interface LiveContent {
  elements: Content;
  /**
   * Calls `refresh` whenever the elements have changed, and `fail` with errors that it cannot
   * throw. Returns a way to stop.
   */
  connect(menu: Menu, refresh: () => void, fail?: (error: unknown) => void): () => void;
  /** Hears `apply` and `cancel` from the OK and Cancel of a settings page. */
  emit(event: string): void;
}

/** Elements, a function that gives them, or a view made from markup. */
export type ModContent = Content | LiveContent;

/** A page whose `id` need only be unique within its mod. */
export interface ModPage extends Omit<Page, 'id' | 'elements' | 'cached'> {
  id: string;
  elements: ModContent;
}

export interface Flow {
  /** Unique within the mod. */
  id: string;
  title: Text;
  /** The views by name. The flow opens on the first. */
  views: Record<string, ModContent>;
  /** The views that the flow opens with on each side of the main one. */
  left?: string;
  right?: string;
  /** Takes the place of Back, which otherwise dismisses the flow. */
  onBack?(flow: FlowHandle): void;
  onActivate?(isFirstTime: boolean): void;
  onDeactivate?(): void;
}

/** Opens, closes and changes a mod's flow. */
export interface FlowHandle {
  present(): void;
  dismiss(): void;
  /** Swaps in another of the flow's views. */
  show(view: string): void;
  /** Puts a view beside the main one. Without a name, it empties that side. */
  showLeft(view?: string): void;
  showRight(view?: string): void;
  readonly view: string;
}

export interface FloatingScreen {
  id: string;
  name: Text;
  content: ModContent;
  /** In lines of text, so that it scales with the menu. By default 16 wide, and as high as needed. */
  width?: number;
  height?: number;
  /**
   * From 0 (left, top) to 100. Once the player has moved the screen, its position is remembered.
   */
  x?: number;
  y?: number;
  /** Adds a handle to move it by. */
  movable?: boolean;
  /** `scene` is both play and pause. By default `always`. */
  during?: 'always' | 'menu' | 'scene' | 'play' | 'pause';
}

/** What a mod can add. Ids, string keys and settings are the mod's own. */
export interface ModApi {
  /**
   * Adds to the mod's page under Mod settings. OK applies its drafts, and Cancel or Back drops
   * them.
   */
  addSettings(content: ModContent): void;
  /** A tab on the page that comes before play. */
  addSetupTab(name: Text, content: ModContent): void;
  addMenuButton(button: { name: Text; description?: Text; onPress(): void }): void;
  /**
   * Adds a page, which `link(id)` opens in the mod's own content. Returns the page's id in the rest
   * of the menu.
   */
  addPage(page: ModPage): string;
  /**
   * Adds an action that is listed under Controls, with stored bindings. Returns the id to ask
   * `menu.controls` about.
   */
  addAction(action: Action): string;
  /** Runs a feature from `defineFeature` for as long as the mod is on. */
  addFeature(feature: Feature): void;
  addFlow(flow: Flow): FlowHandle;
  addScreen(screen: FloatingScreen): { setVisible(visible: boolean): void };
  /** Calls back now, and each time the main menu comes back. */
  onReady(listener: () => void): void;
  /** Calls back when one of the mod's stored settings has changed. */
  onSettingChange(listener: (key: string, value: Json) => void): void;
  getSetting(key: string): Json | undefined;
  setSetting(key: string, value: Json): void;
  /** Runs the mod's content functions again. */
  refresh(): void;
  /** The whole menu. What a mod does through it directly, it must undo itself. */
  menu: Menu;
}

/** What `createMods` takes. */
export interface Mod {
  /** Letters, digits, `.`, `_` and `-`. Its settings are stored under it. */
  id: string;
  name: string;
  /**
   * Gives the player an on/off switch, which is remembered. While the mod is off, its `setup` is
   * undone.
   */
  canToggle?: boolean;
  /** By language code. `EN` is the fallback. */
  strings?: Record<string, Strings>;
  /** Runs once the menu is ready. It may return a clean-up for what it did outside the menu. */
  setup(api: ModApi): unknown;
}
