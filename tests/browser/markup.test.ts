import { beforeAll, describe, expect, test } from 'vitest';
import { button, click, focusedId, useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';

const open = useBrowser();
const DESKTOP = { width: 1100, height: 700 };
const PHONE = { width: 320, height: 600 };
let page;

beforeAll(async () => {
  const { url, close } = await servePage('./tests/browser/markup-page.ts');
  let closePage;
  page = await open('', { url, onFinished: (finish) => (closePage = finish) });
  return () => closePage().finally(close);
});

const show = (markup) => page.evaluate((given) => window.show(given), markup);
const emit = (event) => page.evaluate((name) => window.emit(name), event);
const faults = () => page.evaluate(() => window.faults());
const dialog = () => page.locator('[data-layer]');

const TERMS = '<text-page text="~long" pref-height="45"/><button text="Agree"/>';
const LAYOUTS = {
  'a list behind deep padding': `<horizontal>
    <vertical pad-right="55"><list data="rows"/></vertical>
    <vertical horizontal-fit="PreferredSize"><button text="Look for more ships" pref-width="26"/></vertical>
    <vertical><button text="Send word" pref-width="16"/><text text="Nothing has arrived."/></vertical>
  </horizontal>`,
  'padding on both sides':
    '<vertical pad="0 45"><text text="Harbourmaster"/><list data="rows"/></vertical>',
  'a toolbar over a list, each as wide as the page': `<vertical pref-width="122">
    <horizontal pref-width="122" horizontal-fit="PreferredSize" spacing="1">
      ${['Cargo', 'Crew', 'Route', 'Weather'].map((name) => `<button text="${name}" pref-width="29"/>`).join('')}
    </horizontal>
    <horizontal pref-width="122">
      <vertical pad="0 18 0 14"><list data="rows" pref-width="112"/></vertical>
      <vertical><page-button direction="Left"/><page-button direction="Right"/></vertical>
    </horizontal>
  </vertical>`,
  'wide controls in a narrow column': `<vertical pref-width="20">
    <button text="Depart" pref-width="150"/><checkbox text="Sparks" value="sparks" pref-width="140"/>
  </vertical>`,
  'controls narrower than their words': `<horizontal pref-width="26" horizontal-fit="PreferredSize">
    <button text="Unload" pref-width="8"/>
    <icon-button icon="flag.png" hover-hint="Raise the flag of this harbour" pref-width="3"/>
    <loading pref-width="5"/>
    <vertical><button text="Anchorage" min-width="5"/></vertical>
  </horizontal>`,
  'a thin column of page buttons': `<horizontal>
    <list id="ships" data="rows"/>
    <vertical pref-width="3"><page-button dir="Down" click-event="ships#PageDown" pref-width="3"/></vertical>
  </horizontal>`,
  'a row whose least widths exceed the page': `<horizontal>
    ${[70, 55, 50].map((least) => `<vertical min-width="${least}"><button text="Berth ${least}"/></vertical>`).join('')}
  </horizontal>`,
  'a long list of tall cells': `<custom-list data="rows">
    <vertical><text text="~text" font-size="6"/><text text="~owner"/><text text="~owner"/></vertical>
  </custom-list>`,
  'a long text': `<vertical>${TERMS}</vertical>`,
};

describe.each([DESKTOP, PHONE])('at a width of $width', (size) => {
  beforeAll(() => page.setViewportSize(size));

  test.each(Object.keys(LAYOUTS))(
    '%s has whole words, and every control in reach',
    async (name) => {
      await show(LAYOUTS[name]);
      expect(await faults()).toEqual([]);
    },
  );

  test("a modal's button stays in sight below a long text", async () => {
    await show(`<modal show-event="read" size-delta="90 50">${TERMS}</modal>`);
    await emit('read');
    const { y, height } = await button(page, 'Agree').boundingBox();
    expect(y + height).toBeLessThan(size.height);
    expect(await faults()).toEqual([]);
  });
});

describe('on a desktop', () => {
  beforeAll(() => page.setViewportSize(DESKTOP));
  const styleOf = (name, property) =>
    button(page, name).evaluate((node, key) => getComputedStyle(node)[key], property);

  test.each([
    '<vertical>$</vertical>',
    '<vertical horizontal-fit="PreferredSize"><vertical>$</vertical></vertical>',
    '<horizontal child-expand-width="false"><vertical>$</vertical></horizontal>',
    '<vertical pref-width="10">$</vertical>',
  ])('a stated width holds in %s', async (around) => {
    await show(around.replace('$', '<button text="Go" pref-width="50"/>'));
    expect((await button(page, 'Go').boundingBox()).width).toBeCloseTo(240, 0);
  });

  test('a page button draws its arrow without a font, and turns the page', async () => {
    await show(LAYOUTS['a thin column of page buttons']);
    expect(await styleOf('▼', 'backgroundImage')).toContain('conic-gradient');
    await click(page, '▼');
    await button(page, 'Lighthouse 7').waitFor();
    expect(await button(page, 'Lighthouse 0').count()).toBe(0);
  });

  test("a button has the markup's colour, except on the focus's background", async () => {
    await show(
      '<vertical><button text="Sink" color="red"/><clickable-text text="Sell" color="red"/></vertical>',
    );
    const areRed = async () =>
      (await Promise.all(['Sink', 'Sell'].map((name) => styleOf(name, 'color')))).map(
        (colour) => colour === 'rgb(255, 0, 0)',
      );
    await expect.poll(areRed).toEqual([false, true]);
    await page.keyboard.press('ArrowDown');
    await expect.poll(areRed).toEqual([true, false]);
  });

  test('a hint shows under the focus, and a masked text stays masked', async () => {
    await show(`<vertical><string-setting text="Password" value="token" formatter="mask"/>
      <checkbox text="Sparks" value="sparks" hover-hint="Needs a fast machine"/></vertical>`);
    await page.keyboard.press('ArrowDown');
    await page.getByText('Needs a fast machine').first().waitFor();
    expect(await page.locator('[data-page]').innerText()).toMatch(/Password\s+\*{6}\s/);
  });

  test('a keyboard writes what is typed', async () => {
    await show(
      '<bg><button text="Find" click-event="find"/><modal-keyboard value="token" show-event="find"/></bg>',
    );
    await click(page, 'Find');
    await page.getByRole('textbox', { name: 'Find' }).fill('ferry');
    expect(await faults()).toEqual([]);
    await dialog().getByRole('button', { name: 'OK' }).click();
    expect(await page.evaluate(() => window.host.token)).toBe('ferry');
  });

  test('only its event closes a modal that shows work under way', async () => {
    await show(
      '<modal show-event="start" hide-event="end" click-off-closes="false"><text text="Docking"/></modal>',
    );
    await emit('start');
    await page.keyboard.press('Escape');
    await page.mouse.click(5, 5);
    expect([await dialog().innerText(), await faults()]).toEqual(['Docking', []]);
    await emit('end');
    await dialog().waitFor({ state: 'detached' });
  });

  test('OK applies an edit beside a value that cannot be written', async () => {
    await show(`<bg><checkbox text="Licensed" value="supported" interactable="false"/>
      <checkbox text="Sparks" value="sparks"/></bg>`);
    await page.getByRole('switch', { name: 'Sparks' }).click();
    await click(page, 'OK');
    expect(await page.evaluate(() => window.host.sparks)).toBe(true);
  });

  test('keys reach a cell far down a long list', async () => {
    await show(LAYOUTS['a long list of tall cells']);
    for (let step = 0; step < 20; step++) await page.keyboard.press('ArrowDown');
    await expect.poll(() => focusedId(page)).toBe('m/settings/rows 20');
    expect(await faults()).toEqual([]);
  });

  test('a file in a declared code page shows its letters', async () => {
    const source = '<?xml version="1.0" encoding="windows-1252"?><button text="Fähre"/>';
    await show([...Buffer.from(source, 'latin1')]);
    expect(await button(page, 'Fähre').count()).toBe(1);
  });
});
