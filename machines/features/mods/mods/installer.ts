import type { Guard } from '../../../core/guard.ts';
import type { Menu } from '../../../core/menu.types.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Mod, ModContent } from './mod.types.ts';
import type { Names } from './names.ts';
import type { OwnSettings } from './own-settings.ts';

export type Builder = (state: MenuState) => Element[];

/** What the parts of an installation work with. */
export interface Installer {
  mod: Mod;
  menu: Menu;
  names: Names;
  settings: OwnSettings;
  guard: Guard;
  /** Makes content the mod's own. `place` keeps its ids apart from the mod's other content. */
  adopt(content: ModContent, place: string): Builder;
  refresh(): void;
}
