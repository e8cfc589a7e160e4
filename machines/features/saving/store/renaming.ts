import { freeFileName } from './file-names.ts';
import { parseName } from './history/family.ts';
import { MARK } from './order.ts';

/** The save that a snapshot or a mark belongs to. Any other file stands for itself. */
export const saveOf = (file: string) => parseName(file)?.file ?? MARK.exec(file)?.[2] ?? file;

/** Returns a function that renames files so that none meets a save of `taken`, and each keeps its history. */
export function createRenamer(taken: readonly { file: string }[]) {
  const here = taken.map(({ file }) => saveOf(file));
  const names = new Map<string, string>();
  return (file: string) => {
    const save = saveOf(file);
    const name = names.get(save) ?? freeFileName(save, [...here, ...names.values()]);
    names.set(save, name);
    return name + file.slice(save.length);
  };
}
