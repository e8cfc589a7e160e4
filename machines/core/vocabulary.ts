import type { ExitEvent } from '../features/exit/exit.machine.ts';
import type { ImportEvent } from '../features/import/import.machine.ts';
import type { LoadingEvent, LoadingNotice } from '../features/loading/loading.types.ts';
import type { RebindingEvent } from '../features/rebinding/rebinding.machine.ts';
import type { SavesEvent } from '../features/saves/saves.types.ts';
import type { SettingsEvent, SettingsNotice } from '../features/settings/settings.machine.ts';
import type { InputEvent } from './input/input.machine.ts';
import type { NavigationEvent } from './navigation/navigation.machine.ts';
import type { PageChange } from './pages/changes.ts';
import type { Value } from './pages/element.types.ts';
import type { ElementEvent } from './pages/pages.types.ts';

type Only<Union, Type> = Extract<Union, { type: Type }>;
type Except<Union, Type> = Exclude<Union, { type: Type }>;

/** Everything that a game, a view or an element can send. */
export type MenuEvent =
  | Only<NavigationEvent, 'page.show' | 'page.back' | 'menu.hide'>
  | Except<LoadingEvent, 'loading.progress'>
  | Except<SavesEvent, 'save.open' | 'saves.acknowledge'>
  | Except<ImportEvent, 'import.progress'>
  | Except<InputEvent, 'intent.start' | 'input.stop'>
  | SettingsEvent
  | RebindingEvent
  | ElementEvent
  | { type: 'tutorial.accept' }
  | { type: 'tutorial.dismiss' }
  | { type: 'language.dismiss' }
  | { type: 'title.click' }
  | { type: 'bindings.reset' }
  /** Opens the pause menu, unless the menu is showing already. */
  | { type: 'menu.pause' }
  /** Imports the files, and shows the list that they will appear in. */
  | { type: 'files.drop'; files: File[] }
  | ExitEvent;

/** Everything that `menu.on` can listen for. */
export type MenuNotice =
  /** At start-up, and each time a scene gives way to the main menu. */
  | { type: 'menu.ready' }
  | { type: 'secret.found' }
  | { type: 'scene.saved'; file: string }
  | Only<LoadingNotice, 'scene.started' | 'scene.left'>
  | Only<SettingsNotice, 'settings.changed'>
  | { type: 'page.entered'; page: string }
  | { type: 'page.left'; page: string }
  | { type: 'element.changed'; page: string; id: string; value: Value }
  | PageChange;
