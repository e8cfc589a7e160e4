import { BaseSequencer } from 'vitest/node';

/** Those that would keep the run waiting if they began late. The reference's search serves others. */
const FIRST = [
  'tests/examples/three.test.ts',
  'tests/model/reference.test.ts',
  'tests/package/install.test.ts',
  'tests/browser/real-game.test.ts',
  'tests/browser/debugging.test.ts',
  'tests/browser/phaser.test.ts',
  'tests/audit/audit.test.ts',
  'tests/browser/model.test.ts',
  'tests/platform/node.test.ts',
  'examples/guide/menu.test.ts',
  'tests/model/views.test.tsx',
];

function rankOf({ moduleId, project }) {
  const index = FIRST.findIndex((path) => moduleId.endsWith(path));
  // An isolated file ends the worker before it, so all of those come last.
  return (project.config.isolate ? 2 * FIRST.length : 0) + (index < 0 ? FIRST.length : index);
}

/** Vitest orders the rest, by their last durations or else by size. */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
