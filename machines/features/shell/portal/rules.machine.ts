import { emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { t } from '../../../core/text/text.ts';
import type { Forbidden } from './port.ts';
import type { PortalFields } from './portal.types.ts';

type Score = { type: 'score.submit'; name?: string };
type Input = Score | { type: 'page.show' | 'page.entered'; page: string };
type Output = Score | { type: 'splash.skip' } | { type: 'save.create'; name: string };

export interface Helpers {
  /** The New game page has no fields of the game's own. */
  asksOnlyForName(): boolean;
}

/** Steps over the pages and questions of other features that a portal does not want. */
export function createRulesMachine({ getState }: FeatureTools, helpers: Helpers) {
  const getPortal = () => getState<PortalFields>().portal;
  const forbids = (what: Forbidden) => getPortal().forbids.includes(what);
  const isOn = (event: Input, page: string) => 'page' in event && event.page === page;
  return setup({
    types: {} as { events: Input; emitted: Output },
    guards: {
      // The player has pressed the portal's own Play already.
      isUnwantedSplash: ({ event }) =>
        isOn(event, 'Logo')
          ? forbids('logos')
          : isOn(event, 'PressAnyKey') && getPortal().name !== null,
      asksForSaveName: ({ event }) =>
        forbids('names') && isOn(event, 'NewGame') && helpers.asksOnlyForName(),
      asksForScoreName: ({ event }) => forbids('names') && Object(event).name === undefined,
    },
    actions: {
      skipSplash: emit({ type: 'splash.skip' }),
      startGame: emit(() => ({
        type: 'save.create' as const,
        name: getState().translate(t('new.defaultName')),
      })),
      submitNameless: emit(({ event }) => ({ ...event, type: 'score.submit' as const, name: '' })),
    },
  }).createMachine({
    id: 'portalRules',
    on: {
      'page.entered': { guard: 'isUnwantedSplash', actions: 'skipSplash' },
      'page.show': { guard: 'asksForSaveName', actions: 'startGame' },
      'score.submit': { guard: 'asksForScoreName', actions: 'submitNameless' },
    },
  });
}
