// What the engine's features are made of, read from the features themselves.
import { createMenu, jsonSave } from 'menu-machines';
import * as exported from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { declarationOf, HELPERS } from './doc-comments.ts';

const isFeature = (name) =>
  !HELPERS.includes(name) &&
  !declarationOf('machines/features/index.ts', name).doc.startsWith('@deprecated');
const makers = Object.fromEntries(Object.entries(exported).filter(([name]) => isFeature(name)));
const scope = {
  ...makers,
  jsonSave,
  builtInLanguages,
  scenes: { load() {} },
  remote: createMemoryRemote(),
};
const platform = createMemoryPlatform();

/** Calls the feature's function as its first `@example` does, or else without arguments. */
function make(name, example) {
  const [call] = new RegExp(`^${name}\\(.*?\\);$`, 'ms').exec(example) ?? [`${name}()`];
  try {
    return [new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope))].flat();
  } catch (cause) {
    throw new Error(`${call} has failed. Give ${name} an @example that begins with a call of it.`, {
      cause,
    });
  }
}

const declarations = Object.keys(makers).map((name) => {
  const declaration = declarationOf('machines/features/index.ts', name);
  return { name, ...declaration, parts: make(name, declaration.example) };
});

/** The exported function that makes the feature with this id, if there is one. */
export const makerOf = (id) =>
  declarations.find(({ name }) => name === id) ??
  declarations.find(({ name, parts }) => parts.length === 1 && parts[0].id === id && name !== id);

const withBrought = (parts) => parts.flatMap((part) => [part, ...withBrought(part.brings ?? [])]);

/** The ids of the features that a game must name beside these. */
function lacksOf(parts) {
  const all = withBrought(parts);
  const direct = all
    .flatMap(({ needs }) => needs)
    .filter((need) => !all.some(({ id }) => id === need));
  // `saves()` brings the playthrough.
  return [...new Set(direct.map((need) => (need === 'playthrough' ? 'saves' : need)))];
}

/** A menu with the feature and no more than it needs. */
function menuWith(parts) {
  const lacking = lacksOf(parts).flatMap((id) => makerOf(id).parts);
  if (lacking.length > 0) return menuWith([...lacking, ...parts]);
  return internalsOf(
    createMenu({
      platform,
      features: parts,
      actions: ['left', 'right', 'jump', 'crouch'].map((id) => ({ id })),
      onError(error) {
        throw error;
      },
    }),
  );
}

export const features = declarations.map((declaration) => ({
  ...declaration,
  group: declaration.path.split('/')[2],
  lacks: lacksOf(declaration.parts),
  brought: withBrought(declaration.parts),
  menu: menuWith(declaration.parts),
}));
