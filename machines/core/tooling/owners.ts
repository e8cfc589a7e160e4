import type { AnyMenu } from '../menu.types.ts';
import type { ResolvedElement } from '../pages/resolve.ts';
import { internalsOf } from '../runtime/internals.ts';
import type { Plan } from '../runtime/plan.ts';

/** Whether an owner is one of the game's features. Undefined stands for the game itself. */
export const isGameOwner = ({ features }: Plan, owner: string | undefined) =>
  owner === undefined || features.some(({ id, isGameOwned }) => isGameOwned && id === owner);

/** Whether the game, or a feature or mod of its own, has put the element there. */
export function isGameOwned(menu: AnyMenu, { page, element, view }: ResolvedElement): boolean {
  const { entries, registry, plan } = internalsOf(menu);
  if (view.id === 'page.back' || view.id.startsWith('picker')) return false;
  // On the New game page, all but these three come from the game's `newGame` option.
  if (
    page === 'NewGame' &&
    !['name', 'fields', 'Start'].includes(view.id) &&
    !entries.ownerOf(element)
  )
    return true;
  return isGameOwner(
    plan,
    entries.ownerOf(element) ?? entries.ownerOf(registry.get(page).page.elements),
  );
}

/** The game's own features, and those of its mods. */
export function ownFeaturesOf(menu: AnyMenu) {
  const { members, guests = [] } = internalsOf(menu);
  return [...members.filter(({ isGameOwned }) => isGameOwned), ...guests];
}
