import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { GLOBAL, openExposed } from '../testing/drivers/playwright.ts';
import { type LayoutBridge, PSEUDO } from '../testing/layout/bridge.ts';
import { describePath } from '../testing/steps.ts';
import {
  type Audit,
  type AuditOptions,
  describeVariant,
  type LayoutProblem,
  type Shot,
  type Variant,
} from './audit.types.ts';
import { reportOf } from './report.ts';
import type { Screen } from './screens.ts';

const SIZES = [
  { width: 640, height: 360 },
  { width: 360, height: 740 },
  { width: 1920, height: 1080 },
];

const loadAxe = () =>
  import('axe-core').then(
    (loaded) => loaded.default.source,
    (cause: unknown) =>
      Promise.reject(
        new Error('auditLayout needs axe-core: npm install --save-dev axe-core', { cause }),
      ),
  );

/** `getScreens` may be a long search, so a missing axe is reported before it starts. */
export async function auditScreens(
  getScreens: () => Promise<Screen[]>,
  options: AuditOptions,
): Promise<Audit> {
  const { page, url, report = 'layout-report.html', sizes = SIZES, textScales = [1, 2] } = options;
  const [axe, screens] = [await loadAxe(), await getScreens()];
  const [found, shots, sheet] = [
    new Map<string, LayoutProblem>(),
    new Map<LayoutProblem, Shot>(),
    [] as Shot[],
  ];
  let views = 0;

  const inPage = <Name extends keyof LayoutBridge>(
    name: Name,
    ...args: Parameters<LayoutBridge[Name]>
  ) =>
    page.evaluate(`${GLOBAL}.layout.${name}(...${JSON.stringify(args)})`) as Promise<
      Awaited<ReturnType<LayoutBridge[Name]>>
    >;
  const shoot = async (screen: string, variant: Variant) => ({
    screen,
    variant,
    jpeg: await page.screenshot({ type: 'jpeg', quality: 60 }),
  });

  async function goTo({ path }: Screen) {
    await openExposed(page, url);
    await page.evaluate(`${axe}; 0`);
    for (const step of path) await page.evaluate(`${GLOBAL}.perform(${JSON.stringify(step)})`);
  }

  /**
   * Axe is slow, and finds the same in every language. So it runs only on the first variant of each
   * size, which is also the one that gets a picture.
   */
  async function look({ name: screen, path }: Screen, variant: Variant, isFirst: boolean) {
    await inPage('dress', variant.language, variant.textScale);
    if (isFirst) sheet.push(await shoot(screen, variant));
    views++;
    for (const [index, { kind, what }] of (await inPage('inspect', isFirst)).entries()) {
      const known = found.get(`${screen} ${what}`);
      if (known && !known.variants.includes(variant)) known.variants.push(variant);
      if (known) continue;
      const message = `On ${screen}, ${what} (${describeVariant(variant)})\n${describePath(path)}`;
      const problem = { kind, screen, message, variants: [variant], path };
      found.set(`${screen} ${what}`, problem);
      await inPage('mark', index);
      shots.set(problem, await shoot(screen, variant));
    }
  }

  for (const screen of screens) {
    await goTo(screen);
    const offered = [...(await inPage('languages')), PSEUDO];
    const { languages = offered } = options;
    const unknown = languages.find((code) => !offered.includes(code));
    if (unknown)
      throw new Error(`The menu has no language "${unknown}". It has: ${offered.join(', ')}.`);
    for (const size of sizes) {
      await page.setViewportSize(size);
      const variants = languages.flatMap((language) =>
        textScales.map((textScale) => ({ ...size, language, textScale })),
      );
      for (const variant of variants) await look(screen, variant, variant === variants[0]);
    }
  }

  await mkdir(dirname(report), { recursive: true });
  await writeFile(report, reportOf(shots, sheet));
  return { problems: [...found.values()], screens: screens.map(({ name }) => name), views };
}
