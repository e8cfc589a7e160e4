// The inspector on the guide's game: what it says of each event, and what it records.
import { readFileSync } from 'node:fs';
import { levels } from 'menu-machines/features';
import { replayRecording } from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { menuOptions } from '../../examples/guide/menu-options.ts';
import { button, click, useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

async function startGuide(page) {
  await withKit(page, (kit) => {
    const scenes = kit.guideScenes(() => menu.send({ type: 'level.win' }));
    const { features } = kit.guideOptions(scenes);
    const extras = [
      { type: 'button', name: 'Idle' },
      { type: 'button', name: 'Locked', disabled: true },
      { type: 'button', name: 'Typo', send: { type: 'page.show', page: 'Setings' } },
      { type: 'button', name: 'Broken', onPress: async () => undefined.price },
    ];
    window.errors = [];
    window.menu = kit.createMenu({
      platform: kit.createBrowserPlatform({ name: 'ore' }),
      features,
      pages: [{ id: 'Extras', elements: extras }],
      onError: (error) => errors.push(error),
    });
    kit.mount(menu, document.body);
    window.inspector = kit.attachInspector(menu);
    menu.start();
  });
  await button(page, 'New game').waitFor();
  return page;
}

const inspectGuide = () =>
  open('blank', { viewport: { width: 1280, height: 720 } }).then(startGuide);
const entries = (page) => page.locator('.timeline > ol > li');
const send = (page, event) => page.evaluate((sent) => menu.send(sent), event);
const continueButton = (page) => page.locator('[data-mm-id="Continue"]');
const inPlay = (page) => page.waitForFunction(() => menu.getView().hidden);
const extras = { type: 'page.show', page: 'Extras' };
const press = (id) => ({ type: 'element.press', id });

test('whatever does nothing says why, in one red line', async () => {
  const page = await inspectGuide();
  const cases = [
    [{ type: 'level.wn' }, 'There is no event "level.wn". The nearest is "level.win".'],
    [{ type: 'level.win' }, '"level.win" was refused: no scene is running.'],
    [{ type: 'scene.leave' }, /^No scene is running\. \w+ ignored scene\.leave: no transition in/],
    [{ type: 'page.show', page: 'Shopp' }, /^There is no page "Shopp"\. The nearest is/],
    [{ type: 'settings.change', key: 'Volume', value: 7 }, /"Volume".*7/],
    [{ type: 'settings.change', key: 'Volum', value: 1 }, /no rule\. The nearest is "Volume"/],
    [{ type: 'save.continue' }, /^There is no save\. continuing ignored save\.continue: the guard/],
    [{ type: 'page.back' }, 'navigation ignored page.back: the guard isAboveRoot was false.'],
    [{ type: 'menu.hide', hidden: false }, /^The menu is showing already\./],
    [extras, undefined],
    [press('Idle'), '"Idle" has no send and no onPress.'],
    [press('Locked'), '"Locked" is disabled.'],
    [press('Idel'), /no element on "Extras" named "Idel"\. The nearest is "Idle"/],
    [press('Typo'), 'There is no page "Setings". The nearest is "Settings".'],
    [press('Broken'), /reading 'price'.*the onPress of "Broken" on "Extras", at /],
    [{ type: 'settings.change' }, 'It names no setting in `key`.'],
  ];
  for (const [event, why] of cases) {
    const count = await entries(page).count();
    await send(page, event);
    await expect.poll(() => entries(page).count()).toBe(count + 1);
    const said = () => entries(page).first().locator('.refused').allTextContents();
    await expect
      .poll(said)
      .toEqual(why ? [typeof why === 'string' ? why : expect.stringMatching(why)] : []);
  }
});

test('so does a click on a disabled control, and Escape on the main page', async () => {
  const page = await inspectGuide();
  const said = () => entries(page).first().locator('.refused').allTextContents();
  await page.keyboard.press('Escape');
  await expect.poll(said).toEqual([expect.stringContaining('isAboveRoot')]);
  await send(page, extras);
  await page.locator('[data-mm-id="Locked"]').click({ force: true });
  await expect.poll(said).toEqual(['"Locked" is disabled.']);
});

test('an entry says which service it is waiting for', async () => {
  const page = await inspectGuide();
  await click(page, 'Services');
  await page.getByLabel('createSave').selectOption('stalled');
  await click(page, 'New game');
  await entries(page).getByText('waiting for createSave').waitFor();
  await page.getByLabel('createSave').selectOption('normal');
  await inPlay(page);
  await expect.poll(() => page.locator('.awaited').count()).toBe(0);
});

test('an entry says where it has led, and which services have answered', async () => {
  const page = await inspectGuide();
  const outcome = () => entries(page).first().locator('.outcome').textContent();
  await send(page, extras);
  await expect.poll(outcome).toBe('navigation (Extras)');
  await send(page, { type: 'autosave.now' });
  await expect.poll(outcome).toBe('No scene is running, so there is nothing to save.');
  await send(page, { type: 'page.back' });
  await click(page, 'New game');
  await inPlay(page);
  await expect
    .poll(outcome)
    .toMatch(/loading \(active\) › navigation \(hidden\).*; done\.createSave/);
});

test('the filter "refused" lists each red entry whole, and lets it unfold', async () => {
  const page = await inspectGuide();
  for (const event of [{ type: 'page.back' }, extras, { type: 'level.wn' }])
    await send(page, event);
  await page.getByLabel('Filter events').fill('refused');
  await expect
    .poll(() => entries(page).locator('strong').allTextContents())
    .toEqual(['level.wn', 'page.back']);
  await entries(page).last().getByRole('button').click();
  await page.getByRole('list', { name: 'What it caused' }).getByText('from the game').waitFor();
});

test('a level that has ended says so', async () => {
  const page = await inspectGuide();
  await click(page, 'New game');
  await inPlay(page);
  await send(page, { type: 'level.lose' });
  await send(page, { type: 'level.win' });
  await entries(page).getByText('The level has ended already.').waitFor();
});

describe('with a shop that unlocks an achievement', () => {
  async function inspectShop() {
    const page = await open('blank', { viewport: { width: 1280, height: 720 } });
    await withKit(page, (kit) => {
      const unlock = { type: 'achievement.unlock', id: 'buyer' };
      const machine = kit.xstate.createMachine({
        on: { 'shop.bought': { actions: kit.xstate.emit(unlock) } },
      });
      const features = [
        kit.shop,
        kit.defineFeature({ id: 'feats', machine }),
        kit.features.achievements([{ id: 'buyer' }, { id: 'miles', goal: 9 }]),
      ];
      window.menu = kit.createMenu({ platform: kit.createMemoryPlatform(), features });
      kit.mount(menu, document.body);
      kit.attachInspector(menu);
      menu.start();
    });
    await click(page, 'Shop');
    return page;
  }

  test('a purchase names its service, and is not red for an unlock that is no news', async () => {
    const page = await inspectShop();
    await send(page, { type: 'achievement.unlock', id: 'buyer' });
    await click(page, 'Buy');
    const purchase = entries(page).filter({ hasText: 'Press "Buy"' });
    await purchase.getByText('done.deliver').click();
    await purchase.getByText('from the service deliver').waitFor();
    await purchase.getByText('from shop, on done.deliver').waitFor();
    expect(await page.locator('.refused').count()).toBe(0);
  });

  test('a refusal names the service that its state waits for', async () => {
    const page = await inspectShop();
    await click(page, 'Services');
    await page.getByLabel('deliver').selectOption('stalled');
    await click(page, 'Buy');
    await send(page, { type: 'shop.buy' });
    await expect
      .poll(() => page.locator('.refused').allTextContents())
      .toEqual([expect.stringContaining('which waits for done.deliver or error.deliver.')]);
  });

  test('an event that does nothing in every frame pushes no other entry out', async () => {
    const page = await inspectShop();
    await page.evaluate(() => {
      for (let frame = 0; frame < 1100; frame++)
        menu.send({ type: 'achievement.progress', id: 'miles', value: 1 + frame / 2000 });
    });
    await entries(page).getByText('Press "Shop"').waitFor();
    await expect
      .poll(() => page.locator('.refused').allTextContents())
      .toEqual(Array(10).fill(expect.stringMatching(/^The player has got that far already\./)));
  });
});

test('a Continue is one entry, which unfolds into a sequence with nothing red', async () => {
  const page = await inspectGuide();
  await click(page, 'New game');
  await inPlay(page);
  await page.keyboard.press('Escape');
  await click(page, 'Leave');
  await continueButton(page).waitFor();
  await page.waitForFunction(() => menu.getView().saves.status === 'ready');
  const count = await entries(page).count();
  await continueButton(page).click();
  await inPlay(page);
  await expect.poll(() => page.locator('[data-state="loading.active"].active').count()).toBe(1);
  expect(await entries(page).count()).toBe(count + 1);

  await entries(page).first().getByRole('button').click();
  const sequence = page.getByRole('list', { name: 'What it caused' });
  await expect
    .poll(() => sequence.textContent())
    .toMatch(
      /save\.continue.*save\.load\{"file":.*done\.readSave.*after\.hold.*activating\S* › active/,
    );
  expect(await page.locator('.refused').count()).toBe(0);
});

test('the chart goes to the feature that refused, until another is chosen', async () => {
  const page = await inspectGuide();
  const shown = () => page.locator('svg .name').first().textContent();
  await send(page, { type: 'level.win' });
  await expect.poll(shown).toBe('levelEnd');
  await page.locator('.actors button', { hasText: /^saves/ }).click();
  await send(page, { type: 'settings.change', key: 'Volume', value: 7 });
  await entries(page).first().locator('.refused', { hasText: 'Volume' }).waitFor();
  expect(await shown()).toBe('saves');
  await click(page, 'Follow');
  await expect.poll(shown).toBe('settings');
});

test('context is a tree that stays open, and every pane can be resized', async () => {
  const page = await inspectGuide();
  await page.locator('.actors button', { hasText: /^navigation/ }).click();
  await page.locator('.context summary', { hasText: '["Main"]' }).click();
  await send(page, extras);
  const leaves = () => page.locator('.context details dd').allTextContents();
  await expect.poll(leaves).toEqual(['"Main"', '"Extras"']);

  const borders = await page.getByRole('separator').all();
  expect(borders).toHaveLength(4);
  for (const border of borders) {
    const before = await border.boundingBox();
    const [x, y] = [before.x + before.width / 2, before.y + before.height / 3];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 40, y - 40);
    await page.mouse.up();
    const after = await border.boundingBox();
    expect(before.x - after.x + before.y - after.y).toBeGreaterThan(30);
  }
});

describe('a recording', () => {
  const recordingOf = (page) => page.evaluate(() => JSON.stringify(inspector.recording()));
  const mine = (page) => page.getByRole('button', { name: /of 3$/ }).dispatchEvent('click');

  test('replays after a reload that left an autosave to recover', async () => {
    const page = await inspectGuide();
    await click(page, 'New game');
    await inPlay(page);
    await mine(page);
    await page.reload();
    await startGuide(page);
    await continueButton(page).click();
    await inPlay(page);
    const recording = await recordingOf(page);
    const { differences, views } = await replayRecording(recording, menuOptions);
    expect(recording).toContain('recoverAutosaves');
    expect([differences, views.at(-1).scene.id]).toEqual([[], 'Quarry']);
  });

  test('notices that two levels have been swapped, and so does its saved test', async () => {
    const page = await inspectGuide();
    await click(page, 'New game');
    await inPlay(page);
    for (let ore = 0; ore < 3; ore++) await mine(page);
    await page.waitForFunction(() => menu.getView().isGuarded === false);
    await click(page, 'Next level');
    await page.waitForFunction(() => menu.getView().hidden && menu.getView().scene.id === 'Cave');

    const features = menuOptions.features.with(2, levels(['Quarry', 'Core', 'Cave']));
    const recording = await recordingOf(page);
    expect((await replayRecording(recording, menuOptions)).differences).toEqual([]);
    expect((await replayRecording(recording, { features })).differences.join()).toMatch(
      /recorded \{"scene":"Cave"\}, replayed \{"scene":"Core"\}/,
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      click(page, 'Save as a test'),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/"scene": \{\s+"id": "Cave"/);
  });
});
