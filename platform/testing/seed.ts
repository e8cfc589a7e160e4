import type { SaveFormat } from '../../machines/features/saving/format/index.ts';
import type { MenuOptions } from '../../machines/main-menu/options.ts';
import { jsonSave } from '../formats/json-save/index.ts';
import type { MemoryOptions } from '../memory/index.ts';

/** Who is playing: someone with one save, with none, or with several and the tutorial behind them. */
export type World = 'usual' | 'new' | 'seasoned';

type SeedOptions<Save> = Pick<MenuOptions, 'examples' | 'secret' | 'tutorialVersion'> & {
  saveFormat?: SaveFormat<Save>;
};

const SAVE_NAMES: Record<World, string[]> = {
  usual: ['Sample'],
  new: [],
  seasoned: ['First', 'Second', 'Third', 'Sample'],
};

/** Enough, in the game's own format, for every built-in page to have something to show. */
export function defaultSeed<Save>(
  { saveFormat, examples = [], secret, tutorialVersion }: SeedOptions<Save>,
  world: World,
): MemoryOptions {
  const format = saveFormat ?? (jsonSave() as SaveFormat<Save>);
  const saveOf = (name: string) => format.write(format.create(name, {}));
  const save = saveOf('Sample');
  const fileOf = (name: string) => name + format.extension;
  const names = secret ? [...examples, secret.example] : examples;
  return {
    saves: Object.fromEntries(SAVE_NAMES[world].map((name) => [fileOf(name), saveOf(name)])),
    ...(world === 'seasoned' && { preferences: { TutorialVersion: tutorialVersion } }),
    examples: Object.fromEntries(names.map((name) => [fileOf(name), save])),
    picks: [new File([save], fileOf('Good')), new File(['?'], fileOf('Bad'))],
  };
}
