import { expect, test } from 'vitest';
import { button, click, skipTutorial, useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

const looks = (locator) =>
  locator.evaluate((node) => {
    const { color, backgroundColor, fontSize, fontFamily, letterSpacing, padding, textTransform } =
      getComputedStyle(node);
    return {
      color,
      backgroundColor,
      fontSize,
      fontFamily,
      letterSpacing,
      padding,
      textTransform,
      width: node.offsetWidth,
    };
  });

const mountMenu = (page) =>
  withKit(page, ({ createMainMenu, createBrowserPlatform, mount, instantScenes }) => {
    const menu = createMainMenu({ platform: createBrowserPlatform(), scenes: instantScenes });
    mount(menu, document.body);
    menu.start();
  });

const hostile = (mark) =>
  `html { font-size: 62.5% } body { letter-spacing: 5px; text-transform: uppercase }
   div, section, button, bdi { color: red ${mark}; padding: 30px ${mark}; font: 40px serif ${mark} }`;

test('a mounted menu neither changes its host page nor is changed by it', async () => {
  const page = await open('blank');
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<button class="mm-button">Host</button>'),
  );
  const host = await looks(button(page, 'Host'));
  await mountMenu(page);
  const ours = await looks(button(page, 'Saves'));
  expect(await looks(button(page, 'Host'))).toEqual(host);
  await page.addStyleTag({ content: hostile('!important') });
  expect(await looks(button(page, 'Saves'))).toEqual(ours);
});

test("the component outweighs a page's ordinary rules", async () => {
  const page = await open('', { before: skipTutorial });
  const ours = await looks(button(page, 'Saves'));
  await page.addStyleTag({ content: hostile('') });
  expect(await looks(button(page, 'Saves'))).toEqual(ours);
});

test('custom properties on the page theme a mounted menu', async () => {
  const page = await open('blank');
  await page.addStyleTag({ path: 'examples/recipes/theme.css' });
  await mountMenu(page);
  await expect
    .poll(async () => (await looks(button(page, 'New game'))).backgroundColor)
    .toBe('rgb(126, 224, 129)');
});

test.each([
  ['no-preference', 'mm-enter'],
  ['reduce', 'none'],
])('with the motion preference %s a page enters by: %s', async (reducedMotion, animation) => {
  const page = await open('', { before: skipTutorial, reducedMotion });
  expect(
    await page.locator('.mm-page').evaluate((node) => getComputedStyle(node).animationName),
  ).toBe(animation);
});

test.each([
  ['a phone', 360, 640],
  ['720p at 200% zoom', 640, 360],
  ['4K', 3840, 2160],
])('on %s every control can be brought wholly into view', async (_, width, height) => {
  const page = await open('', {
    before: skipTutorial,
    viewport: { width, height },
    reducedMotion: 'reduce',
  });
  for (const path of [[], ['New game'], ['Back', 'Settings'], ['Controls'], ['Back', 'Language']]) {
    await click(page, ...path);
    await page.locator('[data-focused]').waitFor();
    const cutOff = await page.locator('[data-mm-id]').evaluateAll((controls) =>
      controls.flatMap((control) => {
        control.scrollIntoView({ block: 'nearest' });
        const { left, right, top, bottom, height } = control.getBoundingClientRect();
        const isLarge = height >= innerHeight / 60;
        return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight && isLarge
          ? []
          : control.dataset.mmId;
      }),
    );
    expect(cutOff).toEqual([]);
  }
});

test('nothing shifts as the title blinks', async () => {
  const page = await open('', { before: skipTutorial, reducedMotion: 'reduce' });
  const title = page.getByRole('heading');
  const boxWhen = (text) =>
    page
      .waitForFunction((text) => {
        const heading = document.querySelector('h1');
        return (
          heading?.textContent === text &&
          JSON.stringify([heading, heading.nextSibling].map((node) => node.getBoundingClientRect()))
        );
      }, text)
      .then((handle) => handle.jsonValue());
  expect(await boxWhen('PC Simulator_')).toBe(await boxWhen('PC Simulator'));
  expect(
    await title.getByText('PC', { exact: true }).evaluate((node) => getComputedStyle(node).color),
  ).toBe('rgb(255, 140, 26)');
});
