import { exploreMenu } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { arcadeOptions } from '../support/arcade.ts';

test('the explorer reaches every page of the arcade features unaided, and finds no fault', {
  timeout: 600_000,
}, async () => {
  const seen = new Set();
  const invariants = {
    sees: ({ view }) =>
      [view.page, ...view.layers, ...view.screens].every(({ id }) => seen.add(id)),
  };
  const { problems, boundsHit } = await exploreMenu({ ...arcadeOptions, invariants });
  expect([problems.map(({ message }) => message), boundsHit]).toEqual([[], []]);
  const wanted =
    'TouchControls TouchLayout touch.stick Players PlayerControls lostPad HighScores scoreName Achievements toast';
  expect(wanted.split(' ').filter((id) => !seen.has(id))).toEqual([]);
});
