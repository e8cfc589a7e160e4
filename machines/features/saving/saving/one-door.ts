import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import type { Entry } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';

/** `slots` exists only if the menu has that feature. */
type State = MenuState & { slots?: { isChoosing: boolean } };

const toList = link('Saves', t('saves.title'));

const onMain: Entry['elements'] = ({ slots }: State) => [!slots && toList];

const underSlots: Entry = {
  page: 'Slots',
  elements: ({ slots, scene }: State) => [!scene && !slots?.isChoosing && toList],
};

/** In a game with slots, the main menu leads to those, and the list of all saves lies behind them. */
export const withOneDoor = <Given extends Feature>(list: Given): Given => ({
  ...list,
  entries: (facts) => [
    ...list
      .entries(facts)
      .map((entry) =>
        entry.page === MAIN && entry.leadsTo === 'Saves' ? { ...entry, elements: onMain } : entry,
      ),
    underSlots,
  ],
});
