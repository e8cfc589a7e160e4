import type { FeatureItem } from '../../machines/core/feature.types.ts';
import type { Model } from '../testing/run.ts';
import type { SearchOptions } from '../testing/search/search.ts';
import type { Audit, AuditOptions } from './audit.types.ts';
import { auditScreens } from './audit-screens.ts';
import { findScreens } from './screens.ts';

export type {
  Audit,
  AuditOptions,
  AuditPage,
  LayoutProblem,
  Size,
  Variant,
} from './audit.types.ts';

/**
 * Takes a menu through every page and dialog that the explorer finds, in a real browser, and writes a
 * report of what does not fit or cannot be seen.
 *
 * @example
 * const { problems } = await auditLayout(menuOptions, { page, url: 'http://localhost:5173/audit.html' });
 */
export async function auditLayout<Save, Features extends FeatureItem = never>(
  model: Model<SearchOptions<Save, Features>>,
  options: AuditOptions,
): Promise<Audit> {
  return auditScreens(() => findScreens(model), options);
}
