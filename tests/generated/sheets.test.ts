// `npm run generate` writes these first, because a feature cannot be imported without its `css.ts`.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/serve.ts';
import { featureSheets, sheetsModule } from './sheets.ts';

test("the themes' module is current", async () => {
  await expect(await sheetsModule()).toMatchFileSnapshot(join(projectRoot, 'ui/theme/sheets.ts'));
});

test.each(await featureSheets())('%s is current', async (path, text) => {
  await expect(text).toMatchFileSnapshot(join(projectRoot, path));
});
