import type { SaveFormat } from '../../machines/features/saves/save-format.ts';
import type { MenuOptions } from '../../machines/main-menu/options.ts';
import { jsonSave } from '../formats/json-save/index.ts';
import type { MemoryOptions } from '../memory/index.ts';

type SeedOptions<Save> = Pick<MenuOptions, 'examples' | 'secret'> & {
  saveFormat?: SaveFormat<Save>;
};

/** Enough, in the game's own format, for every built-in page to have something to show. */
export function defaultSeed<Save>({
  saveFormat,
  examples = [],
  secret,
}: SeedOptions<Save>): MemoryOptions {
  const format = saveFormat ?? (jsonSave() as SaveFormat<Save>);
  const save = format.write(format.create('Sample', {}));
  const fileOf = (name: string) => name + format.extension;
  const names = secret ? [...examples, secret.example] : examples;
  return {
    saves: { [fileOf('Sample')]: save },
    examples: Object.fromEntries(names.map((name) => [fileOf(name), save])),
    picks: [new File([save], fileOf('Good')), new File(['?'], fileOf('Bad'))],
  };
}
