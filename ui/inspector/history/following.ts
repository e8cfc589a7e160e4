import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import type { Entry } from './history.types.ts';
import { hadEffect, refusalsOf } from './refusals.ts';

/**
 * The machine whose chart says most about an entry: one that has refused or failed, or else the
 * game's own feature, the loading chart, or the first other feature that has acted.
 */
export function actorFor(menu: AnyMenu, entry: Entry): string | undefined {
  const acted = entry.deliveries
    .filter((each) => each.event.type !== 'xstate.init' && hadEffect(each))
    .map(({ actor }) => actor);
  const isIn = (features: readonly { id: string }[]) => (actor: string) =>
    features.some(({ id }) => id === actor);
  const asked = entry.requests.flatMap(({ deliveries }) => deliveries.filter(hadEffect));
  return (
    refusalsOf(entry).find(({ actor }) => actor !== undefined && entry.world.has(actor))?.actor ??
    acted.findLast(isIn(ownFeaturesOf(menu))) ??
    acted.find((actor) => actor === 'loading') ??
    asked.map(({ actor }) => actor).find(isIn(internalsOf(menu).plan.features))
  );
}
