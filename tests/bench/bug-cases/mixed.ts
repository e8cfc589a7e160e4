import {
  confirmButton,
  createMenu,
  createMods,
  defineFeature,
  jsonSave,
  link,
  t,
} from 'menu-machines';
import * as f from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { assign, emit, fromPromise, setup } from 'xstate';

const emptyScenes = { load: async ({ save }) => ({ activate() {}, save: save && (() => save) }) };
const text = (id, name) => ({ type: 'text', id, name });
const button = (name, rest) => ({ type: 'button', name, ...rest });
const main = (...elements) => ({ id: 'Main', elements });
const play = (scene) => button('Play', { send: { type: 'scene.load', scene } });
const onMain = (...elements) => [{ page: 'Main', elements }];

export const cases = [
  {
    name: 'The best-time line on the Records page reads a record that a new player does not have.',
    menu: (hasBug) => ({
      features: [f.loading({ scenes: emptyScenes }), f.earned()],
      events: [{ type: 'earned.add', record: 'times', key: 'Track', value: 42 }],
      pages: [
        main(play('Track'), link('Records')),
        {
          id: 'Records',
          title: 'Records',
          elements: ({ earned }) => {
            const best = earned.times?.Track?.lowest;
            if (!hasBug && best === undefined) return [text('best', 'No lap yet')];
            return [text('best', `Best lap: ${Math.floor(best / 60)} min ${best % 60} s`)];
          },
        },
      ],
    }),
  },
  {
    name: 'The average playing time on the Stats page divides by zero when there are no saves.',
    menu: (hasBug) => ({
      features: [
        f.loading({ scenes: emptyScenes }),
        f.saving({ format: jsonSave(), askName: false }),
      ],
      pages: [
        main(link('Stats')),
        {
          id: 'Stats',
          title: 'Stats',
          elements: ({ saves: { slots } }) => {
            const total = slots.reduce((sum, slot) => sum + slot.playtime, 0);
            const count = hasBug ? slots.length : Math.max(1, slots.length);
            return [text('average', `Average run: ${Math.round(total / count / 60)} minutes`)];
          },
        },
      ],
    }),
  },
  {
    name: 'Retry on the leaderboard fetches again but leaves the old error over the scores.',
    menu: (hasBug) => {
      const machine = setup({
        actors: { fetchScores: fromPromise(async () => ['Ada 900', 'Bo 700']) },
      }).createMachine({
        context: { rows: [], error: null },
        initial: 'idle',
        states: {
          idle: { on: { 'board.fetch': 'fetching' } },
          fetching: {
            invoke: {
              src: 'fetchScores',
              onDone: {
                target: 'idle',
                actions: assign(({ event }) => ({
                  rows: event.output,
                  ...(!hasBug && { error: null }),
                })),
              },
              onError: { target: 'idle', actions: assign({ rows: [], error: 'You are offline.' }) },
            },
          },
        },
      });
      const board = defineFeature({
        id: 'board',
        machine,
        view: ({ context }) => context,
        pages: [
          {
            id: 'Board',
            title: 'Leaderboard',
            onShow: ({ send }) => send({ type: 'board.fetch' }),
            elements: ({ board: { rows, error } }) =>
              error
                ? [text('error', error), button('Retry', { send: { type: 'board.fetch' } })]
                : rows.map((row) => text(row, row)),
          },
        ],
        entries: onMain(link('Board', 'Leaderboard')),
      });
      return { features: [f.settings(), board] };
    },
  },
  {
    name: 'A purchase that fails keeps the gems that were taken up front.',
    menu: (hasBug) => {
      const machine = setup({ actors: { buyHat: fromPromise(async () => 'hat') } }).createMachine({
        context: { gems: 20, hats: 0 },
        initial: 'open',
        states: {
          open: {
            on: {
              'store.buy': {
                guard: ({ context }) => context.gems >= 10,
                target: 'buying',
                actions: assign({ gems: ({ context }) => context.gems - 10 }),
              },
            },
          },
          buying: {
            invoke: {
              src: 'buyHat',
              onDone: {
                target: 'open',
                actions: assign({ hats: ({ context }) => context.hats + 1 }),
              },
              onError: {
                target: 'open',
                actions: hasBug ? [] : assign({ gems: ({ context }) => context.gems + 10 }),
              },
            },
          },
        },
      });
      const store = defineFeature({
        id: 'store',
        machine,
        view: ({ context, value }) => ({ ...context, isBusy: value === 'buying' }),
        pages: [
          {
            id: 'Store',
            title: 'Store',
            elements: ({ store: { gems, hats, isBusy } }) => [
              text('purse', `${gems} gems, ${hats} hats`),
              button('Buy a hat', { send: { type: 'store.buy' }, disabled: isBusy || gems < 10 }),
            ],
          },
        ],
        entries: onMain(link('Store')),
      });
      return {
        features: [f.settings(), store],
        invariants: {
          'gems are spent only on hats': ({ view: { store } }) =>
            store.isBusy || store.gems + store.hats * 10 === 20,
        },
      };
    },
  },
  {
    name: 'The cloud sync keeps its writing tag after a failure, so Exit never quits.',
    menu: (hasBug) => {
      const machine = setup({ actors: { upload: fromPromise(async () => true) } }).createMachine({
        initial: 'idle',
        states: {
          idle: { on: { 'cloud.sync': 'syncing' } },
          syncing: {
            tags: hasBug ? ['writing'] : [],
            initial: 'uploading',
            states: {
              uploading: {
                tags: ['writing'],
                invoke: { src: 'upload', onDone: 'done', onError: 'failed' },
              },
              failed: { on: { 'cloud.sync': 'uploading' } },
              done: { type: 'final' },
            },
            onDone: 'idle',
          },
        },
      });
      const cloud = defineFeature({
        id: 'cloud',
        machine,
        view: (snapshot) => ({ hasFailed: snapshot.matches({ syncing: 'failed' }) }),
        pages: [
          {
            id: 'Cloud',
            title: 'Cloud',
            elements: ({ cloud: { hasFailed } }) => [
              hasFailed && text('error', 'The sync failed.'),
              button('Sync now', { send: { type: 'cloud.sync' } }),
            ],
          },
        ],
        entries: onMain(link('Cloud')),
      });
      return { features: [f.settings(), f.exit(), cloud] };
    },
  },
  {
    name: 'Cancel in the matchmaking dialog is ignored once the search has been widened.',
    menu: (hasBug) => {
      const cancel = { 'match.cancel': 'idle' };
      const machine = setup({ delays: { widen: 20_000 } }).createMachine({
        initial: 'idle',
        states: {
          idle: { on: { 'match.find': 'nearby' } },
          nearby: { after: { widen: 'worldwide' }, on: cancel },
          worldwide: { on: hasBug ? {} : cancel },
        },
      });
      const match = defineFeature({
        id: 'match',
        machine,
        view: ({ value }) => ({ status: value }),
        entries: onMain(button('Find a match', { send: { type: 'match.find' } })),
        dialogs: ({ match: { status } }) => [
          {
            type: 'modal',
            id: 'searching',
            open: status !== 'idle',
            dismiss: { type: 'match.cancel' },
            elements: [
              text('where', `Searching ${status}`),
              button('Cancel', { send: { type: 'match.cancel' } }),
            ],
          },
        ],
      });
      return { features: [f.settings(), match] };
    },
  },
  {
    name: 'The migration renames coins to gold but drops the bag, so an old save cannot start.',
    menu: (hasBug) => {
      const scenes = {
        async load({ save }) {
          const weight = save.data.bag.length;
          return { activate() {}, save: () => ({ ...save, detail: `${weight} items` }) };
        },
      };
      const format = jsonSave({
        newData: () => ({ gold: 0, bag: [] }),
        migrations: [({ coins, ...rest }) => (hasBug ? { gold: coins } : { ...rest, gold: coins })],
      });
      const old = {
        format: 'json-save',
        version: 1,
        name: 'Old',
        scene: 'Game',
        data: { coins: 5, bag: ['rope'] },
      };
      return {
        scenes,
        features: [f.loading({ scenes }), f.saving({ format, askName: false })],
        seed: { saves: { 'Old.json': JSON.stringify(old) } },
      };
    },
  },
  {
    name: 'The scene saves its visited rooms as a Set, which JSON loses.',
    menu: (hasBug) => {
      const scenes = {
        async load({ save }) {
          const visited = new Set(Array.isArray(save.data.visited) ? save.data.visited : []);
          return {
            activate: () => void visited.add('Hall'),
            save: () => ({ ...save, data: { visited: hasBug ? visited : [...visited] } }),
          };
        },
      };
      const format = jsonSave({ newData: () => ({ visited: [] }) });
      return { scenes, features: [f.loading({ scenes }), f.saving({ format, single: true })] };
    },
  },
  {
    name: 'The third level was renamed in the level list but not in the table of maps.',
    menu: (hasBug) => {
      const maps = {
        Meadow: { foes: 1 },
        Mine: { foes: 3 },
        [hasBug ? 'Castle' : 'Keep']: { foes: 9 },
      };
      const scenes = {
        async load({ scene }) {
          const { foes } = maps[scene];
          return { activate: () => void foes };
        },
      };
      return { scenes, features: [f.loading({ scenes }), f.levels(['Meadow', 'Mine', 'Keep'])] };
    },
  },
  {
    name: 'The scene never stops its music, so each Retry adds another copy.',
    menu: (hasBug) => {
      const tracks = new Set();
      const scenes = {
        async load({ scene }) {
          const track = { scene };
          return {
            activate: () => void tracks.add(track),
            dispose: () => void tracks.delete(hasBug ? scene : track),
          };
        },
      };
      return {
        scenes,
        pages: [main(play('Arena'))],
        features: [f.loading({ scenes }), f.levelEnd()],
        invariants: { 'one track at a time': () => tracks.size <= 1 },
      };
    },
  },
  {
    name: 'The German translation names its placeholder differently from the English.',
    menu: (hasBug) => ({
      strings: { greeting: 'Welcome back, {name}!', profile: 'Profile' },
      features: [
        f.settings(),
        f.language(
          builtInLanguages({
            DE: async () => ({
              default: {
                greeting: hasBug ? 'Hallo, {Name}!' : 'Hallo, {name}!',
                profile: 'Profil',
              },
            }),
          }),
        ),
      ],
      pages: [
        main(link('Profile', t('profile'))),
        {
          id: 'Profile',
          title: t('profile'),
          elements: [text('hello', t('greeting', { name: 'Ada' }))],
        },
      ],
    }),
  },
  {
    name: 'The Easy preset sets more lives than the rule of that setting allows.',
    menu: (hasBug) => {
      const preset = (name, lives, speed) =>
        button(name, {
          send: [
            { type: 'settings.change', key: 'Lives', value: lives },
            { type: 'settings.change', key: 'Speed', value: speed },
          ],
        });
      return {
        features: [
          f.settings({
            Lives: { default: 3, min: 1, max: 9 },
            Speed: { default: 2, min: 1, max: 3 },
          }),
        ],
        pages: [
          main(link('Difficulty')),
          {
            id: 'Difficulty',
            title: 'Difficulty',
            elements: ({ settings }) => [
              text('now', `${settings.Lives} lives at speed ${settings.Speed}`),
              preset('Easy', hasBug ? 10 : 9, 1),
              preset('Hard', 1, 3),
            ],
          },
        ],
      };
    },
  },
  {
    name: 'The Invert Y toggle was copied from Invert X and still writes to its setting.',
    menu: (hasBug) => ({
      features: [f.settings({ InvertX: { default: false }, InvertY: { default: false } })],
      pages: [
        main(link('Camera')),
        {
          id: 'Camera',
          title: 'Camera',
          elements: [
            { type: 'toggle', name: 'Invert X', setting: 'InvertX' },
            { type: 'toggle', name: 'Invert Y', setting: hasBug ? 'InvertX' : 'InvertY' },
          ],
        },
      ],
    }),
  },
  {
    name: 'Dropping the last item of the bag leaves the selection past the end of the list.',
    menu: (hasBug) => {
      const machine = setup({}).createMachine({
        context: { items: ['Rope', 'Lamp', 'Map'], at: 0 },
        on: {
          'bag.next': {
            actions: assign({ at: ({ context }) => (context.at + 1) % context.items.length }),
          },
          'bag.drop': {
            actions: assign(({ context }) => {
              const items = context.items.filter((_, index) => index !== context.at);
              return {
                items,
                at: hasBug ? context.at : Math.max(0, Math.min(context.at, items.length - 1)),
              };
            }),
          },
        },
      });
      const bag = defineFeature({
        id: 'bag',
        machine,
        view: ({ context }) => context,
        pages: [
          {
            id: 'Bag',
            title: 'Bag',
            elements: ({ bag: { items, at } }) =>
              items.length === 0
                ? [text('item', 'The bag is empty.')]
                : [
                    text('item', `Holding: ${items[at]}`),
                    button('Next', { send: { type: 'bag.next' }, disabled: items.length < 2 }),
                    button('Drop', { send: { type: 'bag.drop' } }),
                  ],
          },
        ],
        entries: onMain(link('Bag')),
      });
      return { features: [f.settings(), bag] };
    },
  },
  {
    name: 'Resetting skills gives the points back but keeps the count of spent ones, so a second reset pays again.',
    menu: (hasBug) => {
      const hero = { points: 2, spent: 0, strength: 0 };
      const train = () => {
        if (hero.points === 0) return;
        hero.points--;
        hero.spent++;
        hero.strength++;
      };
      const reset = () => {
        hero.points += hero.spent;
        hero.strength = 0;
        if (!hasBug) hero.spent = 0;
      };
      return {
        createMenu,
        pages: [
          main(link('Skills')),
          {
            id: 'Skills',
            title: 'Skills',
            elements: [
              button('Train strength', { onPress: train }),
              confirmButton({
                name: 'Reset skills',
                question: 'Take all points back?',
                onConfirm: reset,
              }),
            ],
          },
        ],
        invariants: { 'the hero has two points in all': () => hero.points + hero.strength === 2 },
      };
    },
  },
  {
    name: 'A mod reads its colour setting with no fallback, so its page throws until the player has set it.',
    menu: (hasBug) => {
      const paint = {
        id: 'paint',
        name: 'Paint',
        setup(mod) {
          const colour = () =>
            hasBug ? mod.getSetting('colour') : (mod.getSetting('colour') ?? 'red');
          mod.addSettings([
            {
              type: 'option',
              name: 'Colour',
              setting: 'colour',
              value: 'red',
              options: ['red', 'blue'],
            },
          ]);
          const garage = mod.addFlow({
            id: 'garage',
            title: 'Garage',
            views: { car: () => [text('car', `Your car is ${colour().toUpperCase()}`)] },
          });
          mod.addMenuButton({ name: 'Garage', onPress: garage.present });
        },
      };
      return { features: [f.settings(), f.modHost(createMods([paint]))] };
    },
  },
  {
    name: 'Close on the map that the game opens hides the menu without going back, so Pause shows the map again.',
    menu: (hasBug) => {
      const hide = { type: 'menu.hide', hidden: true };
      return {
        features: [f.loading({ scenes: emptyScenes })],
        opens: ['Map'],
        pages: [
          main(play('Town')),
          {
            id: 'Map',
            title: 'Map',
            elements: ({ scene }) => [
              text('here', `You are in ${scene?.id ?? 'no place'}`),
              button('Close', { send: hasBug ? hide : [{ type: 'page.back' }, hide] }),
            ],
          },
        ],
        invariants: {
          'the map is not open during play': ({ view }) =>
            !view.hidden || !view.stack.includes('Map'),
        },
      };
    },
  },
  {
    name: 'Fast travel from the pause menu closes the save for the Harbour only.',
    menu: (hasBug) => {
      const go = (scene, keepSave) =>
        button(scene, { send: { type: 'scene.load', scene, ...keepSave } });
      const travel = defineFeature({
        id: 'travel',
        pages: [
          {
            id: 'Travel',
            title: 'Fast travel',
            elements: [
              go('Village', { keepSave: true }),
              go('Harbour', hasBug ? {} : { keepSave: true }),
            ],
          },
        ],
        entries: [{ page: 'Pause', elements: [link('Travel', 'Fast travel')] }],
      });
      return {
        features: [
          f.loading({ scenes: emptyScenes }),
          f.saving({ format: jsonSave(), askName: false }),
          travel,
        ],
      };
    },
  },
  {
    name: 'After the seventh day, the reward calendar runs one past the end of its table.',
    menu: (hasBug) => {
      const prizes = [10, 20, 30, 50, 80, 120, 200];
      const machine = setup({ delays: { day: 86_400_000 } }).createMachine({
        context: { day: 0 },
        initial: 'due',
        states: {
          due: { on: { 'daily.claim': 'claimed' } },
          claimed: {
            after: {
              day: {
                target: 'due',
                actions: assign({
                  day: ({ context: { day } }) =>
                    day < prizes.length - (hasBug ? 0 : 1) ? day + 1 : 0,
                }),
              },
            },
          },
        },
      });
      const daily = defineFeature({
        id: 'daily',
        machine,
        view: ({ context, value }) => ({ prize: prizes[context.day], isDue: value === 'due' }),
        pages: [
          {
            id: 'Daily',
            title: 'Daily reward',
            elements: ({ daily: { prize, isDue } }) => [
              isDue
                ? button(`Claim ${prize} coins`, { id: 'claim', send: { type: 'daily.claim' } })
                : text('wait', 'Come back tomorrow.'),
            ],
          },
        ],
        entries: onMain(link('Daily', 'Daily reward')),
      });
      return { features: [f.settings(), daily] };
    },
  },
  {
    name: 'Signing in goes back a page when it succeeds, even if the player has moved to another page.',
    menu: (hasBug) => {
      const machine = setup({ actors: { signIn: fromPromise(async () => 'Ada') } }).createMachine({
        context: { page: 'Main' },
        on: { 'page.entered': { actions: assign({ page: ({ event }) => event.page }) } },
        initial: 'out',
        states: {
          out: { on: { 'account.signIn': 'waiting' } },
          waiting: {
            invoke: {
              src: 'signIn',
              onDone: [
                {
                  guard: ({ context }) => hasBug || context.page === 'Account',
                  target: 'in',
                  actions: emit({ type: 'page.back' }),
                },
                { target: 'in' },
              ],
              onError: 'out',
            },
          },
          in: {},
        },
      });
      const account = defineFeature({
        id: 'account',
        machine,
        view: ({ value }) => ({ status: value }),
        pages: [
          {
            id: 'Account',
            title: 'Account',
            elements: ({ account: { status } }) => [
              status === 'out'
                ? button('Sign in', { send: { type: 'account.signIn' } })
                : text('status', status === 'in' ? 'Signed in' : 'Signing in'),
            ],
          },
        ],
        entries: onMain(link('Account')),
      });
      let last;
      return {
        features: [f.settings(), f.about(['Made by us.']), account],
        invariants: {
          'signing in closes no other page': ({ view }) => {
            const was = last;
            last = { page: view.stack.at(-1), status: view.account.status };
            const hasSignedIn = was?.status === 'waiting' && last.status === 'in';
            return !hasSignedIn || was.page === 'Account' || was.page === last.page;
          },
        },
      };
    },
  },
];
