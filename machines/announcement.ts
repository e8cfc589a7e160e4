import type { AnyView } from './core/view.types.ts';

/**
 * What a screen reader announces: the page's title, and a load's progress in quarters, as every
 * percent would be too much.
 */
export function announcement({ ready, hidden, page, loading, importing }: AnyView): string {
  const percent = importing?.percent ?? loading?.percent ?? 0;
  if (hidden || !ready) return '';
  return percent < 25 ? page.title : `${page.title} ${percent - (percent % 25)}%`;
}
