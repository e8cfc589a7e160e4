import { defineFeature } from './define-feature.ts';
import type { EventOf, Feature, FeatureItem, FieldsOf, NoticeOf } from './feature.types.ts';

/** Makes one feature that brings many. A game that lists one of them itself gets its own instead. */
export function defineSet<Item extends FeatureItem>(
  id: string,
  items: readonly Item[],
): Feature<FieldsOf<Item>, EventOf<Item>, NoticeOf<Item>>;

export function defineSet(id: string, items: readonly FeatureItem[]): Feature {
  return defineFeature({ id, brings: [...new Set(items.flatMap((item) => item || []))] });
}
