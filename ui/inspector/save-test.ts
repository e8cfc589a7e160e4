import type { AnyMenu } from '../../machines/core/menu.types.ts';
import type { Recording } from '../../machines/core/recording/recording.ts';
import { ownFeaturesOf } from '../../machines/core/tooling/owners.ts';
import type { AnyView } from '../../machines/core/view.types.ts';

/** Where a saved test gets the game's options from. */
export interface TestSource {
  /** The module, as seen from the test's own file. */
  from: string;
  /** The name of the export that holds the options, or a function that returns them. */
  name: string;
}

/** The engine's fields that say what the player has done. The others depend on the device or the time. */
const ENGINE_FIELDS = ['stack', 'hidden', 'focus', 'settings', 'levels', 'levelEnd'];

/** What a replay's last view has to hold, as JSON. */
export function outcomeOf(menu: AnyMenu): object {
  const view: AnyView = menu.getView();
  const own = ownFeaturesOf(menu);
  const fields = [...ENGINE_FIELDS, ...own.flatMap((feature) => Object.keys(feature.fields))];
  const outcome = {
    ...Object.fromEntries(fields.map((field) => [field, Reflect.get(view, field)])),
    page: { id: view.page.id },
    scene: view.scene && { id: view.scene.id, canSave: view.scene.canSave },
  };
  return JSON.parse(JSON.stringify(outcome));
}

/** A Vitest file that plays a run again, and expects what the menu and its features hold now. */
export function testFor(menu: AnyMenu, recording: Recording, { from, name }: TestSource): string {
  const { page, scene, hidden }: AnyView = menu.getView();
  const title = `the way to ${hidden && scene ? `the scene ${scene.id}` : page.id}`;
  const indented = (data: unknown) => JSON.stringify(data, null, 2).replaceAll('\n', '\n  ');
  return `import { replayRecording } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { ${name} as given } from ${JSON.stringify(from)};

test(${JSON.stringify(title)}, async () => {
  const options = given instanceof Function ? given() : given;
  const { views, states, differences, errors } = await replayRecording(recording, options);
  // An error that came up in play fails here until it is mended. A service's failure is part of the run.
  expect(errors.filter((error) => Object(error).name !== 'MenuError')).toEqual([]);
  // After each step, the page, the focus, the scene and your features' states are as they were.
  expect(differences).toEqual([]);
  expect(states).toEqual(${indented(recording.end.states ?? {})});
  expect(JSON.parse(JSON.stringify(views.at(-1)))).toMatchObject(${indented(outcomeOf(menu))});
});

const recording = ${JSON.stringify(recording)};
`;
}
