import type { AnyMenu } from '../../machines/core/menu.types.ts';
import type { Recording } from '../../machines/core/recording/recording.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';

/** Where a saved test gets the game's options from. */
export interface TestSource {
  /** The module, as seen from the test's own file. */
  from: string;
  /** The name of the export that holds the options, or a function that returns them. */
  name: string;
}

/** A Vitest file that plays a run again, and expects what the menu and the game's features show now. */
export function testFor(menu: AnyMenu, recording: Recording, { from, name }: TestSource): string {
  const view: Record<string, unknown> = { ...menu.getView() };
  const own = internalsOf(menu).plan.features.flatMap(({ isGameOwned, fields }) =>
    isGameOwned ? Object.keys(fields) : [],
  );
  const expected = Object.fromEntries(
    ['stack', 'hidden', 'focus', ...own].map((field) => [field, view[field]]),
  );
  return `import { replayRecording } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { ${name} as given } from ${JSON.stringify(from)};

test(${JSON.stringify(`the way to ${menu.getView().page.id}`)}, async () => {
  const options = given instanceof Function ? given() : given;
  const { views, differences, errors } = await replayRecording(recording, options);
  expect(differences).toEqual([]);
  // A service's recorded failure is part of the run.
  expect(errors.filter((error) => Object(error).name !== 'MenuError')).toEqual([]);
  expect(JSON.parse(JSON.stringify(views.at(-1)))).toMatchObject(${JSON.stringify(expected)});
});

const recording = ${JSON.stringify(recording)};
`;
}
