import { bundle } from './bundle.ts';

let script;

/** Starts a virtual screen reader in the page. Gives a way to get what it has said since the last time. */
export async function listenTo(page) {
  script ??= bundle(
    "import { virtual } from '@guidepup/virtual-screen-reader/browser.js'; window.reader = virtual;",
    { format: 'iife' },
  );
  await page.evaluate((await script).code);
  await page.evaluate(() => window.reader.start({ container: document.body }));
  return () =>
    page.evaluate(async () => {
      for (let turn = 0; turn < 3; turn++)
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      const said = await window.reader.spokenPhraseLog();
      await window.reader.clearSpokenPhraseLog();
      return said;
    });
}
