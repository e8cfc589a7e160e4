// Names the code that the game has given to the menu, and that the search has never run.
import { isObject } from '../../../machines/core/json.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import {
  ELEMENT_CALLBACKS,
  nameOfCallback,
  PAGE_CALLBACKS,
} from '../../../machines/core/tooling/callbacks.ts';
import { isGameOwner } from '../../../machines/core/tooling/owners.ts';
import type { MemoryOptions } from '../../memory/index.ts';
import type { FileContents } from '../../memory/save-store.ts';
import { formatIn } from '../elements.ts';
import type { Ledger } from './ledger.ts';

function uncalledCallbacks(menu: Menu, { accounts, visited, called }: Ledger): string[] {
  const { registry, entries, plan } = internalsOf(menu);
  const ofElements = [...accounts.values()].flatMap(({ page, id, element }) =>
    Object.values(ELEMENT_CALLBACKS).flatMap((callback) =>
      element[callback] ? nameOfCallback(callback, page, id) : [],
    ),
  );
  const ofPages = [...registry.records.values()].flatMap(({ page }) =>
    visited.has(page.id) && isGameOwner(plan, entries.ownerOf(page.elements))
      ? Object.values(PAGE_CALLBACKS).flatMap((callback) =>
          typeof page[callback] === 'function' ? nameOfCallback(callback, page.id) : [],
        )
      : [],
  );
  return [...ofElements, ...ofPages]
    .filter((name) => !called.has(name))
    .map((name) => `The search never called ${name}.`);
}

/** How many migrations the data of a JSON save has been through. Undefined for any other file. */
async function dataVersionOf(contents: FileContents): Promise<number | undefined> {
  const save: unknown = await new Blob([contents])
    .text()
    .then(JSON.parse)
    .catch(() => undefined);
  return isObject(save) ? Number(Object(save.$data).version ?? 0) : undefined;
}

/** The kit cannot make an old save itself, as only the game knows what one held. */
async function uncalledConversions(menu: Menu, seed: MemoryOptions = {}): Promise<string[]> {
  const format = formatIn(menu);
  if (!format) return [];
  const newest = (await dataVersionOf(format.write(format.create('Sample', {})))) ?? 0;
  const versions = await Promise.all(Object.values(seed.saves ?? {}).map(dataVersionOf));
  const oldest = Math.min(newest, ...versions.flatMap((version) => version ?? []));
  const which = oldest === 1 ? 'the first migration' : `the first ${oldest} migrations`;
  const isAdopted = seed.oldStorage ?? seed.picks;
  return [
    ...(oldest > 0
      ? [
          `The search never called ${which} of the save format. Put an older save in \`seed.saves\`.`,
        ]
      : []),
    ...(format.adopts && !isAdopted
      ? [
          'The search gave the save format no old save to adopt. Put one in `seed.oldStorage` or `seed.picks`.',
        ]
      : []),
  ];
}

export const uncalledCode = async (menu: Menu, ledger: Ledger, seed?: MemoryOptions) => [
  ...uncalledCallbacks(menu, ledger),
  ...(await uncalledConversions(menu, seed)),
];
