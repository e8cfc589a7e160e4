import { defineFeature, link, t } from 'menu-machines';
import { createMachine, emit } from 'xstate';

type Heard =
  { type: 'settings.restored'; values: { FoundHiddenRoom?: unknown } } | { type: 'secret.found' };

type Emitted =
  { type: 'settings.change'; key: string; value: boolean } | { type: 'achievement.granted' };

// With `setup`, the first load would carry all of XState's action creators.
const machine = createMachine(
  {
    types: { events: {} as Heard, emitted: {} as Emitted },
    id: 'achievements',
    initial: 'locked',
    states: {
      locked: {
        on: {
          'settings.restored': { guard: 'wasGranted', target: 'granted' },
          'secret.found': { target: 'granted', actions: ['store', 'announce'] },
        },
      },
      granted: {},
    },
  },
  {
    guards: {
      wasGranted: ({ event }) => 'values' in event && event.values.FoundHiddenRoom === true,
    },
    actions: {
      store: emit({ type: 'settings.change', key: 'FoundHiddenRoom', value: true }),
      announce: emit({ type: 'achievement.granted' }),
    },
  },
);

/** Grants the game's one achievement when the secret is found, and remembers it. */
export const achievements = defineFeature({
  id: 'achievements',
  machine,
  settings: { FoundHiddenRoom: { default: false } },
  view: ({ value }) => ({ hiddenRoom: value === 'granted' }),
  pages: [
    {
      id: 'Achievements',
      title: t('achievements.title'),
      elements: ({ achievements: { hiddenRoom } }) => [
        hiddenRoom
          ? { type: 'text', id: 'hiddenRoom', name: t('secret.found'), variant: 'success' }
          : { type: 'text', id: 'none', name: t('achievements.none'), variant: 'muted' },
      ],
    },
  ],
  entries: [{ page: 'About', elements: [link('Achievements', t('achievements.title'))] }],
});
