import { auditLayout } from 'menu-machines/audit';
import type { Page } from 'playwright-core';
import { pages } from './params.ts';

export async function findLayoutProblems(page: Page, url: string, report: string) {
  const sizes = [{ width: 640, height: 360 }];
  const { problems } = await auditLayout({ pages }, { page, url, sizes, report });
  return problems.map(({ message }) => message);
}
