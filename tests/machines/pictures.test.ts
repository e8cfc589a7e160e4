import { resolveObjectURL } from 'node:buffer';
import { pictures } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test, vi } from 'vitest';
import { startGame, startPlaying } from '../support/game.ts';

const png = (text) => `data:image/png;base64,${btoa(text)}`;

async function pictureOf(game, file) {
  game.show('Saves');
  const { picture } = game.element(`row:${file}`).data;
  await game.tell('picture.request', { picture });
  const url = game.view().pictures[picture];
  return { picture, url, text: url && (await resolveObjectURL(url).text()) };
}

test("a scene's thumbnail is stored in its save, and is read only on request", async () => {
  const large = 'x'.repeat(20_000);
  const game = await startPlaying({
    features: [pictures()],
    scene: () => ({ thumbnail: () => png(large) }),
  });
  const read = vi.spyOn(game.store, 'read');
  await game.save(1);
  expect([read.mock.calls, game.view().pictures]).toEqual([[], {}]);
  const { picture, url, text } = await pictureOf(game, 'A.json');
  await game.tell('picture.release', { picture });
  expect([text, game.view().pictures, resolveObjectURL(url)]).toEqual([large, {}, undefined]);
  await game.open();
  const given = JSON.stringify(game.given());
  expect([given.includes('image'), given.includes(btoa(large))]).toEqual([false, false]);
});

test.each([
  'https://example.invalid/x.png',
  'data:image/svg+xml;base64,PHN2Zy8+',
  'data:image/png;base64,A',
  7,
])('a save whose picture is %s shows none', async ($picture) => {
  const saves = {
    'A.json': JSON.stringify({ format: 'json-save', name: 'A', scene: 1, $picture, data: {} }),
  };
  const game = await startGame({
    features: [pictures()],
    platform: createMemoryPlatform({ saves }),
  });
  expect([(await pictureOf(game, 'A.json')).url, game.errors]).toEqual([null, []]);
});

test.each([
  ['throws', () => JSON.parse('')],
  ['is no picture', () => ({ width: 1 })],
  ['is too large', () => png('x'.repeat(200_000))],
])('a thumbnail that %s is reported, and costs nothing of the save', async (_, thumbnail) => {
  const game = await startPlaying({ features: [pictures()], scene: () => ({ thumbnail }) });
  await game.save(1);
  expect([await game.file(), game.errors.length]).toEqual(['A One 1', 1]);
});

test('a save without one can be drawn from what it holds', async () => {
  const game = await startGame({ features: [pictures({ draw: ({ name }) => png(name) })] });
  expect((await pictureOf(game, 'B.json')).text).toBe('B');
});
