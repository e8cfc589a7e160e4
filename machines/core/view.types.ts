import type { ElementView, PageView } from './pages/element.types.ts';
import type { CoreFields, KnownFields } from './vocabulary.ts';

/** What every menu has to draw. */
export interface CoreView extends CoreFields {
  /** The top of the stack. */
  page: PageView;
  /** Open modals, the innermost last. Only the innermost takes input. */
  layers: readonly ElementView[];
  /** Floating screens. They show even while the menu is hidden. */
  screens: readonly ElementView[];
  /** The id of the focused control. Null only where there is no control. */
  focus: string | null;
  /** The focused handle has been grabbed. */
  moving: boolean;
  hints: readonly { control: string; label: string }[];
}

/** The view of `createMainMenu`, which has all of the engine's features. */
export interface MenuView extends CoreView, KnownFields {}

/** The view of a menu whose features are not known. */
export type AnyView = CoreView & Partial<KnownFields>;
