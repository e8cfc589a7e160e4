// `npm test` runs a small matrix, and `npm run audit:layout` the whole.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { auditLayout } from 'menu-machines/audit';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { findLayoutProblems } from '../../examples/recipes/audit.ts';
import { auditScreens } from '../../platform/audit/audit-screens.ts';
import { findScreens } from '../../platform/audit/screens.ts';
import { searchReference } from '../model/reference-search.ts';
import { useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { temporaryFolder } from '../support/folders.ts';
import { once } from '../support/once.ts';
import { projectRoot } from '../support/serve.ts';
import { menus } from './menus.ts';

const open = useBrowser();
const isWhole = inject('mode') === 'whole';
const THEMES = ['classic', 'bubble', 'pixel'];
let url;

beforeAll(async () => {
  const server = await servePage('./tests/audit/page.ts', 'examples/three/public', {
    loader: { '.bsml': 'text', '.css': 'text' },
  });
  url = server.url;
  return server.close;
});

const modelOf = (menu) => ({ ...menus[menu], bounds: { maxInterruptions: 0 } });
const screensOf = {
  reference: async () => (await searchReference()).screens,
  arcade: () => once('arcade-screens', () => findScreens(modelOf('arcade'))),
  online: () => once('online-screens', () => findScreens(modelOf('online'))),
  skyTiles: () => once('sky-tiles-screens', () => findScreens(modelOf('skyTiles'))),
};

async function openMenu(menu, theme, onFinished) {
  const page = await open('?menu=planted', { url, onFinished });
  return { page, url: `${url}?menu=${menu}&theme=${theme}` };
}

test('each planted fault is found, and the report shows it with no other file', async () => {
  const report = join(temporaryFolder(), 'report.html');
  const { page, url } = await openMenu('planted', 'classic');
  const { problems } = await auditLayout(modelOf('planted'), {
    page,
    url,
    report,
    sizes: [{ width: 640, height: 480 }],
    textScales: [1],
  });
  expect(
    new Set(
      problems.map(({ screen, kind, variants }) => `${screen} ${kind} ${variants[0].language}`),
    ),
  ).toEqual(
    new Set([
      'Clipped clipped EN',
      'Overlap overlap EN',
      'Split split-word EN',
      'Split split-word pseudo',
      'Hidden unreadable-text EN',
      'Hidden unreadable-text pseudo',
      'Focus unseen-focus EN',
      'Small small-target EN',
      'Blank axe EN',
      'Tight split-word pseudo',
    ]),
  );

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setContent(readFileSync(report, 'utf8'));
  const widths = await page
    .locator('img')
    .evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth));
  expect([widths, requests.filter((each) => !each.startsWith('data:'))]).toEqual([
    Array(problems.length + 9).fill(640),
    [],
  ]);
  expect(await page.locator('article').first().textContent()).toMatch(
    /clipped On Clipped, "Wide" is cut off.*press "Clipped"/s,
  );
});

test.for(
  isWhole
    ? [
        ...THEMES.map((theme) => ['reference', theme]),
        ...THEMES.map((theme) => ['arcade', theme]),
        ...THEMES.map((theme) => ['online', theme]),
        ...['own', ...THEMES].map((theme) => ['skyTiles', theme]),
      ]
    : [
        ['reference', 'pixel'],
        ['arcade', 'bubble'],
      ],
)(
  '%s has no fault in the %s theme',
  { timeout: 3_600_000, concurrent: isWhole },
  async ([menu, theme], { onTestFinished }) => {
    const small = {
      languages: ['RU', 'pseudo'],
      sizes: [{ width: 360, height: 740 }],
      textScales: [1],
    };
    const report = join(
      isWhole ? join(projectRoot, 'layout-reports') : temporaryFolder(),
      `${menu}-${theme}.html`,
    );
    const { problems, screens } = await auditScreens(screensOf[menu], {
      ...(await openMenu(menu, theme, onTestFinished)),
      report,
      ...(!isWhole && small),
    });
    expect(problems.map(({ message }) => message.split('\n')[0])).toEqual([]);
    const dialog = menu === 'arcade' ? 'dialog lostPad' : 'dialog saveFailure';
    expect(screens).toEqual(expect.arrayContaining(['Main', 'Pause', dialog]));
  },
);

test("the manual's audit runs", async () => {
  const { url, close } = await servePage('./examples/recipes/audit-page.ts');
  onTestFinished(close);
  const report = join(temporaryFolder(), 'report.html');
  expect(await findLayoutProblems(await open('', { url }), url, report)).toEqual([]);
  expect(readFileSync(report, 'utf8')).toContain('<b>Item</b>');
});
