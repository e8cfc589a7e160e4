import { generatePaths, playwrightDriver, runPath } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { starScoop } from '../../examples/phaser/options.ts';
import { useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { fingersOn, installPad, installPads } from '../support/devices.ts';
import { PACKAGES, serve } from '../support/serve.ts';

// Phaser then draws on a 2D canvas, which is far quicker than WebGL in software.
const open = useBrowser('--disable-webgl', '--disable-webgl2');
/** Every frame is scaled to the window in software, and keys need no room. */
const SMALL = { width: 320, height: 240 };

test('the generated paths run against the canvas, by real keys', { timeout: 900_000 }, async () => {
  const { url, close } = await servePage(
    './tests/browser/scripted-phaser.ts',
    'examples/phaser/public',
  );
  onTestFinished(close);
  const page = await open('', { url, viewport: SMALL });
  // No failing services: the Preact view's run has those.
  const model = {
    ...starScoop,
    readyAt: 1,
    ports: { display: undefined },
    bounds: { maxFaults: 0, maxInterruptions: 0 },
  };
  const paths = await generatePaths(model);
  expect(paths.length).toBeGreaterThan(50);
  const driver = {
    ...playwrightDriver(page, { url, input: 'keyboard' }),
    start: () => page.evaluate(() => window.restart()),
  };
  for (const path of paths) {
    const problems = await runPath(model, path, driver);
    expect(problems.map(({ message }) => message)).toEqual([]);
  }
});

test('a player starts by pointer, saves by pad, and continues after a reload, under the inspector', async () => {
  const { url, close } = await serve('examples/phaser', { packages: [...PACKAGES, 'phaser'] });
  onTestFinished(close);
  const page = await open('?inspect', {
    url,
    before: installPad,
    viewport: { width: 2000, height: 600 },
  });
  const stateOf = (actor, state) =>
    page.locator('.actors button', { hasText: new RegExp(`^${actor}.*${state}`) }).waitFor();
  const frames = () =>
    page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done), 100)));
  async function clickLine(line, x = 0.5) {
    await frames();
    const box = await page.locator('canvas').boundingBox();
    await page.mouse.click(box.x + box.width * x, box.y + (box.height * (135 + line * 44)) / 600);
  }

  await stateOf('tutorial', 'prompting');
  await clickLine(1, 0.7);
  await clickLine(0);
  await clickLine(1);
  await stateOf('loading', 'active');

  await page.evaluate(() => window.pad.plug(true));
  for (const index of [9, 13, 13, 0]) await page.evaluate((index) => window.pad.tap(index), index);
  await page.locator('.timeline li', { hasText: 'done.saveScene' }).first().waitFor();

  await page.reload();
  await stateOf('saves', 'ready');
  await stateOf('tutorial', 'prompting');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await stateOf('loading', 'active');
  expect(await page.locator('.context').textContent()).toContain('"file":"My game.scoop"');
});

test('two players steer by pads and by fingers, lose, and put their name in the table', async () => {
  const { url, close } = await servePage(
    './tests/browser/phaser-page.ts',
    'examples/phaser/public',
  );
  onTestFinished(close);
  const page = await open('', { url, before: installPads, viewport: SMALL, hasTouch: true });
  const until = (test) => page.waitForFunction(test);
  const press = (...ids) =>
    page.evaluate((ids) => ids.map((id) => menu.send({ type: 'element.press', id })), ids);

  await until('window.menu?.getView().ready');
  await press('tutorialPrompt/tutorial.dismiss', 'Players');
  await page.evaluate(async () => {
    for (const pad of [0, 1]) await pads.plug(pad).then(() => pads.tap(0, pad));
    await pads.tap(0, 0);
  });
  await press('NewGame', 'Start');
  await until('getPlay()?.scoops.length');
  // No rock ends the game before its time.
  await page.evaluate(() => Object.assign(getPlay().run, { lives: 99 }));
  await page.evaluate(() => pads.tilt(0, 0, -1).then(() => pads.tilt(1, 0, 1)));
  await until('getPlay().scoops[0].x < 100 && getPlay().scoops[1].x > 700');
  await page.evaluate(() => pads.tilt(0, 0, 0).then(() => pads.tilt(1, 0, 0)));

  const fingers = await fingersOn(page);
  const { x, y, width, height } = await page.locator('canvas').boundingBox();
  for (const finger of [0, 1])
    await fingers.down(finger, { x: x + width * (finger ? 0.7 : 0.3), y: y + height * 0.6 });
  await until('getPlay().scoops[0].x > 200 && getPlay().scoops[1].x < 600');
  for (const finger of [0, 1]) await fingers.up(finger);

  await page.evaluate(
    () => Object.assign(getPlay().run, { lives: 1, score: 7 }) && getPlay().crash(),
  );
  await until('menu.getView().layers.length && !menu.getView().isGuarded');
  await page.keyboard.type('Duo');
  await page.keyboard.press('Enter');
  expect((await page.evaluate('getTexts()')).join(' ')).toMatch(
    /Game over.*Rank Name Score 1 Duo 7 Retry/,
  );
});
