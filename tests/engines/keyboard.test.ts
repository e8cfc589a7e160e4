import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useExample } from '../support/example-site.ts';
import { engines } from './drivers.ts';

const exampleUrl = useExample();

describe.each(engines.filter(([name]) => name !== 'WebKit in private'))('%s', (_, start) => {
  let browser;
  beforeAll(async () => {
    browser = await start();
    await browser.goto(await exampleUrl());
  });
  afterAll(() => browser?.close());

  const read = (use, argument) => browser.evaluate(`(${use})(${JSON.stringify(argument)})`);
  const see = (text) => expect.poll(() => read(() => document.body.textContent)).toContain(text);

  /** The key that leads towards a control. Null where it has the focus, in the menu and in the DOM. */
  function keyToward(id) {
    const [target, focused] = [`[data-mm-id="${id}"]`, '[data-focused]'].map((selector) =>
      document.querySelector(selector),
    );
    if (!target || !focused) return 'wait';
    if (target === focused) return document.activeElement === target ? null : 'wait';
    // In a wide font a row wraps, and is still walked sideways.
    if (target.parentElement === focused.parentElement && target.parentElement.matches('.mm-row')) {
      const row = [...target.parentElement.children];
      return row.indexOf(target) > row.indexOf(focused) ? 'ArrowRight' : 'ArrowLeft';
    }
    const [to, from] = [target, focused].map((node) => node.getBoundingClientRect());
    if (to.top >= from.bottom - 1 || to.bottom <= from.top + 1)
      return to.top > from.top ? 'ArrowDown' : 'ArrowUp';
    return to.left > from.left ? 'ArrowRight' : 'ArrowLeft';
  }

  async function choose(...ids) {
    for (const id of ids) {
      for (let moves = 0; ; moves++) {
        let key;
        await expect
          .poll(async () => (key = await read(keyToward, id)), { message: id })
          .not.toBe('wait');
        if (!key) break;
        expect(moves, `moves to ${id}`).toBeLessThan(40);
        await browser.press(key);
      }
      await browser.press('Enter');
    }
  }

  test('the journey can be made with real keys alone', async () => {
    await choose('tutorialPrompt/tutorial.dismiss', 'NewGame');
    await see('Gravity');
    for (const key of ['End', 'x']) await browser.press(key);
    await choose('Start');
    await see('Items:');
    await browser.press('Escape');
    await choose('Settings');
    await see('Volume');
    await browser.press('ArrowLeft');
    await choose('TargetFps', 'picker/0', 'trial/trial.keep', 'Controls', 'forward.key');
    await see('Press a key');
    await browser.press('i');
    await choose('page.back', 'page.back', 'Save');
    await see('Saved.');
    await choose('Leave', 'Saves', 'edit:My gamex.pc', 'Delete', 'Delete.yes', 'deleted.undo');
    await see('My gamex');
    await browser.press('Escape');
    await choose('Language', 'Language/1');
    await expect
      .poll(() => read(() => JSON.parse(localStorage['pc-simulator.preferences'])))
      .toMatchObject({
        Volume: 0.95,
        TargetFps: 30,
        Language: 'DE',
        Bindings: { forward: { key: { code: 'KeyI' } } },
      });
  });

  test('a drag across the menu selects nothing', async () => {
    const corner = await read(() => [innerWidth - 30, innerHeight - 60]);
    await browser.drag([10, 10], corner);
    expect(await read(() => getSelection().toString())).toBe('');
  });
});
