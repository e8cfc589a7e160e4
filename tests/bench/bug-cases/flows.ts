import { confirmButton, defineFeature, link } from 'menu-machines';
import { createMachine, emit, fromPromise } from 'xstate';
import { on } from './helpers.ts';

export const cases = [
  {
    name: 'giving up shows the main page while the scene runs on',
    menu: (hasBug) => ({
      features: [
        on('Pause', [
          confirmButton({
            name: 'Give up',
            question: 'Abandon this run?',
            send: hasBug ? { type: 'page.show', page: 'Main' } : { type: 'scene.leave' },
          }),
        ]),
      ],
    }),
  },
  {
    name: 'Practice hides the menu with no scene behind it',
    menu: (hasBug) => ({
      features: [on('Main', [link('Training')])],
      pages: [
        {
          id: 'Training',
          title: 'Training',
          elements: [
            {
              type: 'option',
              name: 'Dummy',
              setting: 'Dummy',
              value: 'Still',
              options: ['Still', 'Blocking'],
            },
            {
              type: 'button',
              name: 'Practice',
              send: hasBug
                ? { type: 'menu.hide', hidden: true }
                : { type: 'scene.load', scene: 'Dojo' },
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'the terms page cannot be left, as its gate reads a wrong value',
    menu: (hasBug) => ({
      features: [on('Main', [link('Terms', 'Online terms')])],
      pages: [
        {
          id: 'Terms',
          title: 'Online terms',
          back: false,
          elements: [
            { type: 'text', name: 'Agree to both to go on.' },
            {
              type: 'toggle',
              id: 'terms',
              name: 'I accept the terms',
              setting: 'Terms',
              value: false,
            },
            {
              type: 'toggle',
              id: 'privacy',
              name: 'I have read the privacy notice',
              setting: 'Privacy',
              value: false,
            },
            {
              type: 'button',
              name: 'Done',
              send: { type: 'page.back' },
              visibleWhen: (values) =>
                values.terms === true && (hasBug ? values.Privacy : values.privacy) === true,
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'the dialog of a failed sync cannot be closed',
    menu: (hasBug) => ({
      features: [
        defineFeature({
          id: 'cloud',
          machine: createMachine(
            {
              initial: 'idle',
              states: {
                idle: { on: { 'cloud.sync': 'syncing' } },
                syncing: { invoke: { src: 'upload', onDone: 'synced', onError: 'failed' } },
                synced: { on: { 'cloud.dismiss': 'idle' } },
                failed: hasBug ? {} : { on: { 'cloud.dismiss': 'idle' } },
              },
            },
            { actors: { upload: fromPromise(async () => true) } },
          ),
          view: ({ value }) => ({ status: value }),
          entries: [
            {
              page: 'Main',
              elements: ({ cloud }) => [
                {
                  type: 'button',
                  name: 'Sync',
                  disabled: cloud.status === 'syncing',
                  send: { type: 'cloud.sync' },
                },
              ],
            },
          ],
          dialogs: ({ cloud }) => [
            {
              type: 'modal',
              id: 'synced',
              name: 'Cloud',
              open: ['synced', 'failed'].includes(cloud.status),
              dismiss: { type: 'cloud.dismiss' },
              elements: [
                {
                  type: 'text',
                  id: 'outcome',
                  name: cloud.status === 'failed' ? 'The sync has failed.' : 'All is in the cloud.',
                },
                { type: 'button', id: 'cloud-ok', name: 'OK', send: { type: 'cloud.dismiss' } },
              ],
            },
          ],
        }),
      ],
    }),
  },
  {
    name: 'the leaderboard does not handle a failed fetch',
    menu: (hasBug) => ({
      features: [
        defineFeature({
          id: 'board',
          machine: createMachine(
            {
              initial: 'idle',
              on: { 'board.fetch': '.fetching' },
              states: {
                idle: {},
                fetching: {
                  invoke: {
                    src: 'fetchScores',
                    onDone: 'shown',
                    onError: hasBug ? undefined : 'offline',
                  },
                },
                shown: {},
                offline: {},
              },
            },
            { actors: { fetchScores: fromPromise(async () => [900]) } },
          ),
          view: ({ value }) => ({ status: value }),
          pages: [
            {
              id: 'Scores',
              title: 'Scores',
              onShow: ({ send }) => send({ type: 'board.fetch' }),
              elements: ({ board }) => [
                {
                  type: 'text',
                  id: 'top',
                  name:
                    { shown: 'Ada: 900', offline: 'You are offline.' }[board.status] ??
                    'Fetching the scores.',
                },
                board.status === 'offline' && {
                  type: 'button',
                  name: 'Try again',
                  send: { type: 'board.fetch' },
                },
              ],
            },
          ],
          entries: [{ page: 'Main', elements: [link('Scores')] }],
        }),
      ],
    }),
  },
  {
    name: 'fast travel closes the save, so the game can no longer be saved',
    menu: (hasBug) => ({
      features: [on('Pause', [link('Travel', 'Fast travel')])],
      pages: [
        {
          id: 'Travel',
          title: 'Fast travel',
          elements: ({ scene }) => [
            {
              type: 'list',
              id: 'places',
              elements: ['Harbour', 'Mines'].map((place) => ({
                type: 'button',
                name: place,
                disabled: scene?.id === place,
                send: hasBug
                  ? { type: 'scene.load', scene: place }
                  : { type: 'scene.load', scene: place, keepSave: true },
              })),
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'the reward page that the game opens has no way out',
    menu: (hasBug) => ({
      opens: ['Reward'],
      events: [{ type: 'chest.open' }],
      features: [
        defineFeature({
          id: 'chest',
          machine: createMachine({
            initial: 'away',
            on: { 'scene.started': '.closed', 'scene.left': '.away' },
            states: {
              away: {},
              closed: {
                on: {
                  'menu.shown': 'paused',
                  'chest.open': {
                    target: 'opened',
                    actions: emit({ type: 'page.show', page: 'Reward' }),
                  },
                },
              },
              paused: { on: { 'menu.hidden': 'closed' } },
              opened: { on: { 'chest.take': 'empty' } },
              empty: {},
            },
          }),
        }),
      ],
      pages: [
        {
          id: 'Reward',
          title: 'A chest!',
          back: false,
          elements: [
            { type: 'text', name: 'You have found 50 gold.' },
            {
              type: 'button',
              name: 'Take it',
              send: hasBug
                ? { type: 'chest.take' }
                : [
                    { type: 'chest.take' },
                    { type: 'page.back' },
                    { type: 'menu.hide', hidden: true },
                  ],
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'a feature stays tagged as saving, so no game loads after it',
    menu: (hasBug) => ({
      features: [
        defineFeature({
          id: 'stats',
          machine: createMachine(
            {
              initial: 'idle',
              states: {
                idle: { on: { 'scene.left': 'reporting' } },
                reporting: {
                  tags: 'saving',
                  invoke: { src: 'sendStats', onDone: 'sent', onError: 'idle' },
                },
                sent: { tags: hasBug ? ['saving'] : [], on: { 'scene.left': 'reporting' } },
              },
            },
            { actors: { sendStats: fromPromise(async () => true) } },
          ),
          entries: [
            {
              page: 'Main',
              elements: [
                {
                  type: 'button',
                  name: 'Quick match',
                  send: { type: 'scene.load', scene: 'Match' },
                },
              ],
            },
          ],
        }),
      ],
    }),
  },
  {
    name: 'Back in a wizard opens the step before, so the two steps loop',
    menu: (hasBug) => ({
      features: [on('Settings', [link('Brightness', 'Calibrate the screen')])],
      pages: [
        {
          id: 'Brightness',
          title: 'Step 1 of 2',
          elements: [
            { type: 'slider', name: 'Brightness', setting: 'Brightness', value: 0.5 },
            link('Edges', 'Next'),
          ],
        },
        {
          id: 'Edges',
          title: 'Step 2 of 2',
          back: ({ send }) =>
            send(hasBug ? { type: 'page.show', page: 'Brightness' } : { type: 'page.back' }),
          elements: [{ type: 'slider', name: 'Safe area', setting: 'SafeArea', value: 0.9 }],
        },
      ],
    }),
  },
  {
    name: 'a page behind a code offers Save where no game is running',
    menu: (hasBug) => ({
      features: [on('Settings', [link('Codes')])],
      pages: [
        {
          id: 'Codes',
          title: 'Codes',
          elements: [
            {
              type: 'option',
              id: 'first',
              name: 'First rune',
              value: 'Sun',
              options: ['Sun', 'Moon', 'Star'],
            },
            {
              type: 'option',
              id: 'second',
              name: 'Second rune',
              value: 'Sun',
              options: ['Sun', 'Moon', 'Star'],
            },
            {
              type: 'button',
              name: 'Enter',
              onPress: ({ values, send }) =>
                send(
                  values.first === 'Star' && values.second === 'Moon'
                    ? { type: 'page.show', page: 'Cheats' }
                    : { type: 'modal.open', id: 'wrong' },
                ),
            },
            {
              type: 'modal',
              id: 'wrong',
              name: 'Wrong code',
              elements: [{ type: 'button', name: 'OK', send: { type: 'modal.close' } }],
            },
          ],
        },
        {
          id: 'Cheats',
          title: 'Cheats',
          elements: ({ scene }) => [
            { type: 'toggle', name: 'Big heads', setting: 'BigHeads', value: false },
            (hasBug ? true : scene?.canSave) && {
              type: 'button',
              name: 'Save first',
              send: { type: 'scene.save' },
            },
          ],
        },
      ],
    }),
  },
];
