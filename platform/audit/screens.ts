import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { flatten, inFront } from '../testing/elements.ts';
import { erased, type Model } from '../testing/run.ts';
import { type SearchOptions, search } from '../testing/search/search.ts';
import { withoutFile } from '../testing/search/sighting.ts';
import type { Visitor } from '../testing/search/visitor.ts';
import type { Path } from '../testing/steps.ts';

/** A page on one of its tabs, or a dialog, and the way there. */
export interface Screen {
  name: string;
  page: string;
  path: Path;
}

/** Watches a search, and keeps for each screen the path on which it shows the most elements. */
export function createScreenPicker<Save>() {
  const screens = new Map<string, Screen & { size: number }>();
  const visitor: Visitor<Save> = {
    onlyUsualPlayer: true,
    replaysEachPath: true,
    after({ script }, path) {
      const view = script.menu.getView();
      const [elements, layer] = [flatten(inFront(view)), view.layers.at(-1)];
      // A page that does not take presses yet is dimmed, so it would fail the contrast check.
      if (!view.ready || view.hidden || ('isGuarded' in view && view.isGuarded)) return;
      const tabs = elements.flatMap(({ type, value }) => (type === 'tabs' ? String(value) : []));
      const name = (layer ? [`dialog ${withoutFile(layer.id)}`] : [view.page.id, ...tabs]).join(
        ' › ',
      );
      if (elements.length > (screens.get(name)?.size ?? -1))
        screens.set(name, { name, page: view.page.id, path, size: elements.length });
    },
  };
  return { visitor, screens: () => [...screens.values()].map(({ size: _, ...screen }) => screen) };
}

export async function findScreens<Save, Features extends FeatureItem = never>(
  given: Model<SearchOptions<Save, Features>>,
): Promise<Screen[]> {
  const { visitor, screens } = createScreenPicker<Save>();
  await (await search(erased(given), visitor)).stop();
  return screens();
}
