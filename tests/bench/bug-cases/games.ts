import { createMods, defineFeature, jsonSave, link, t } from 'menu-machines';
import * as features from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { assign, emit, fromPromise, setup } from 'xstate';

const emptyScenes = () => ({ load: async () => ({ activate() {} }) });
const play = (scene) => ({ type: 'button', name: 'Play', send: { type: 'scene.load', scene } });
const shown = (view, id) => view.page.elements.find((element) => element.id === id);

export const cases = [
  {
    name: 'The Bestiary page was renamed, and one link on the Hints page still uses its old id.',
    menu: (hasBug) => ({
      features: [features.title('Deep Delve')],
      pages: [
        { id: 'Main', elements: [link('Extras')] },
        { id: 'Extras', title: 'Extras', elements: [link('Bestiary'), link('Hints')] },
        {
          id: 'Bestiary',
          title: 'Bestiary',
          elements: [{ type: 'text', name: 'Trolls fear fire.' }],
        },
        {
          id: 'Hints',
          title: 'Hints',
          elements: [
            { type: 'text', name: 'Every monster has a weakness.' },
            link(hasBug ? 'Monsters' : 'Bestiary', 'See the monsters'),
          ],
        },
      ],
    }),
  },

  {
    name: 'The link to a weapon\'s upgrade passes only its name, so that page shows "undefined damage".',
    menu: (hasBug) => {
      const sword = { name: 'Sword', damage: 5 };
      const bow = { name: 'Bow', damage: 3 };
      const upgrades = { Bow: { name: 'Longbow', damage: 7 } };
      return {
        features: [features.title('Armoury')],
        pages: [
          { id: 'Main', elements: [link('Weapons')] },
          {
            id: 'Weapons',
            title: 'Weapons',
            elements: [sword, bow].map((params) =>
              link('Weapon', params.name, { id: params.name, params }),
            ),
          },
          {
            id: 'Weapon',
            title: ({ params }) => String(params.name),
            elements: ({ params }) => {
              const next = upgrades[params.name];
              return [
                { type: 'text', id: 'damage', name: `${params.damage} damage` },
                next &&
                  link('Weapon', 'See upgrade', {
                    id: 'upgrade',
                    params: hasBug ? { name: next.name } : next,
                  }),
              ];
            },
          },
        ],
      };
    },
  },

  {
    name: "A visibleWhen compares with an option's label and not its value, so the custom slider never appears.",
    menu: (hasBug) => ({
      features: [
        features.title('Horde'),
        features.settings({
          Difficulty: { default: 'normal', options: ['easy', 'normal', 'custom'] },
          Enemies: { default: 10, min: 5, max: 30 },
        }),
      ],
      pages: [
        { id: 'Main', elements: [link('Rules')] },
        {
          id: 'Rules',
          title: 'Rules',
          elements: [
            {
              type: 'option',
              name: 'Difficulty',
              setting: 'Difficulty',
              value: 'normal',
              options: [
                { value: 'easy', label: 'Easy' },
                { value: 'normal', label: 'Normal' },
                { value: 'custom', label: 'Custom' },
              ],
            },
            {
              type: 'slider',
              name: 'Enemies',
              setting: 'Enemies',
              value: 10,
              min: 5,
              max: 30,
              step: 5,
              visibleWhen: { id: 'Difficulty', is: hasBug ? 'Custom' : 'custom' },
            },
          ],
        },
      ],
    }),
  },

  {
    name: "The Camera page's OK button goes back without applying the drafts, so the edits are lost.",
    menu: (hasBug) => {
      const [apply, back] = [{ type: 'page.apply' }, { type: 'page.back' }];
      return {
        features: [
          features.title('Skyline'),
          features.settings({ Fov: { default: 70, min: 60, max: 110 }, Shake: { default: true } }),
        ],
        pages: [
          { id: 'Main', elements: [link('Camera')] },
          {
            id: 'Camera',
            title: 'Camera',
            elements: [
              {
                type: 'slider',
                id: 'Fov',
                name: 'Field of view',
                setting: 'Fov',
                value: 70,
                min: 60,
                max: 110,
                step: 10,
                draft: true,
              },
              {
                type: 'toggle',
                id: 'Shake',
                name: 'Screen shake',
                setting: 'Shake',
                value: true,
                draft: true,
              },
              { type: 'button', id: 'confirm', name: 'OK', send: hasBug ? back : [apply, back] },
            ],
          },
        ],
      };
    },
  },

  {
    name: 'The dialog for selling a potion stays open after Yes, so the player can sell potions they do not have.',
    menu: (hasBug) => {
      const sell = { type: 'bag.sell' };
      const close = { type: 'modal.close', id: 'sure' };
      const bag = defineFeature({
        id: 'bag',
        machine: setup({}).createMachine({
          context: { potions: 2, gold: 0 },
          on: {
            'bag.sell': {
              actions: assign(({ context }) => ({
                potions: context.potions - 1,
                gold: context.gold + 5,
              })),
            },
          },
        }),
        view: ({ context }) => context,
        entries: [{ page: 'Main', elements: [link('Bag')] }],
        pages: [
          {
            id: 'Bag',
            title: 'Bag',
            elements: ({ bag: { potions, gold } }) => [
              { type: 'text', id: 'stock', name: `Potions: ${potions}. Gold: ${gold}.` },
              {
                type: 'button',
                name: 'Sell',
                disabled: potions < 1,
                send: { type: 'modal.open', id: 'sure' },
              },
              {
                type: 'modal',
                id: 'sure',
                name: 'Sell a potion for 5 gold?',
                elements: [
                  { type: 'button', name: 'Yes', send: hasBug ? sell : [close, sell] },
                  { type: 'button', name: 'No', send: close },
                ],
              },
            ],
          },
        ],
      });
      return {
        features: [features.title('Alchemist'), bag],
        invariants: {
          'no amount is negative': ({ view }) => view.bag.potions >= 0 && view.bag.gold >= 0,
        },
      };
    },
  },

  {
    name: 'Closing the "Release your pet?" question with Back counts as yes.',
    menu: (hasBug) => {
      const question = {
        title: 'Release your pet?',
        answers: { keep: 'Keep', release: 'Release' },
        cancel: false,
      };
      const isYes = (answer) => (hasBug ? answer !== 'keep' : answer === 'release');
      const stable = defineFeature({
        id: 'stable',
        machine: setup({}).createMachine({
          context: { pets: ['Biscuit', 'Moss'] },
          on: {
            'question.answered': {
              guard: ({ event }) => event.id === 'release' && isYes(event.answer),
              actions: assign({ pets: ({ context }) => context.pets.slice(1) }),
            },
          },
        }),
        view: ({ context }) => context,
        entries: [{ page: 'Main', elements: [link('Stable')] }],
        pages: [
          {
            id: 'Stable',
            title: 'Stable',
            elements: ({ stable: { pets } }) => [
              { type: 'text', id: 'pets', name: pets.join(', ') || 'The stable is empty.' },
              pets.length > 0 && {
                type: 'button',
                id: 'free',
                name: `Release ${pets[0]}`,
                send: { type: 'question.ask', id: 'release', question },
              },
            ],
          },
        ],
      });
      return {
        features: [features.title('Pet Ranch'), features.questions(), stable],
        invariants: {
          'going back never costs the player anything': ({ step, view, before }) =>
            step?.do !== 'back' || view.stable.pets.length === before.view.stable.pets.length,
        },
      };
    },
  },

  {
    name: "The High quality preset asks for a draw distance above the setting's maximum, so it never takes hold.",
    menu: (hasBug) => ({
      features: [
        features.title('Far Fields'),
        features.settingsTabs({
          Shadows: { name: 'Shadows', tab: 'display', default: true },
          Distance: {
            name: 'Draw distance',
            tab: 'display',
            default: 400,
            min: 100,
            max: 800,
            step: 100,
          },
        }),
        features.display({
          presets: {
            low: { Shadows: false, Distance: 200 },
            medium: { Shadows: true, Distance: 400 },
            high: { Shadows: true, Distance: hasBug ? 1000 : 800 },
          },
        }),
      ],
    }),
  },

  {
    name: 'The German translation also translated a placeholder, so the Profile page shows "{rang}".',
    menu: (hasBug) => {
      const strings = {
        'profile.title': 'Profile',
        'profile.rank': 'You are ranked {rank, number}.',
        'profile.wins.one': 'One win',
        'profile.wins.other': '{count, number} wins',
      };
      const german = {
        'profile.title': 'Profil',
        'profile.rank': hasBug ? 'Du bist auf Platz {rang}.' : 'Du bist auf Platz {rank}.',
        'profile.wins.one': 'Ein Sieg',
        'profile.wins.other': '{count, number} Siege',
      };
      return {
        strings,
        features: [
          features.title('Duel'),
          features.language(builtInLanguages({ DE: async () => ({ default: german }) })),
        ],
        pages: [
          { id: 'Main', elements: [link('Profile', t('profile.title'))] },
          {
            id: 'Profile',
            title: t('profile.title'),
            elements: [
              { type: 'text', id: 'rank', name: t('profile.rank', { rank: 12 }) },
              { type: 'text', id: 'wins', name: t('profile.wins', { count: 3 }) },
            ],
          },
        ],
      };
    },
  },

  {
    name: 'The news feature does not handle a failed request, so it dies and its page says "Loading" for ever.',
    menu: (hasBug) => {
      const onOpen = {
        'page.entered': { guard: ({ event }) => event.page === 'News', target: 'fetching' },
      };
      const news = defineFeature({
        id: 'news',
        machine: setup({
          actors: { fetchNews: fromPromise(async () => 'Season 2 has begun!') },
        }).createMachine({
          context: { headline: '' },
          initial: 'idle',
          states: {
            idle: { on: onOpen },
            fetching: {
              invoke: {
                src: 'fetchNews',
                onDone: {
                  target: 'ready',
                  actions: assign({ headline: ({ event }) => event.output }),
                },
                ...(!hasBug && { onError: 'failed' }),
              },
            },
            ready: {},
            ...(!hasBug && { failed: { on: onOpen } }),
          },
        }),
        view: ({ context, value }) => ({ ...context, status: value }),
        entries: [{ page: 'Main', elements: [link('News')] }],
        pages: [
          {
            id: 'News',
            title: 'News',
            elements: ({ news: { status, headline } }) => [
              {
                type: 'text',
                id: 'headline',
                name: status === 'failed' ? 'Try again later.' : headline || 'Loading',
              },
            ],
          },
        ],
      });
      return { features: [features.title('Arena Live'), news] };
    },
  },

  {
    name: 'The shop takes the coins before delivery, and does not give them back when the delivery fails.',
    menu: (hasBug) => {
      const PRICE = 40;
      const add = (coins) => assign({ coins: ({ context }) => context.coins + coins });
      const buy = {
        guard: ({ context }) => context.coins >= PRICE,
        target: 'buying',
        actions: add(-PRICE),
      };
      const shop = defineFeature({
        id: 'shop',
        machine: setup({ actors: { deliver: fromPromise(async () => 'crate') } }).createMachine({
          context: { coins: 100, crates: 0 },
          initial: 'open',
          states: {
            open: { on: { 'shop.buy': buy } },
            buying: {
              invoke: {
                src: 'deliver',
                onDone: {
                  target: 'open',
                  actions: assign({ crates: ({ context }) => context.crates + 1 }),
                },
                onError: { target: 'failed', actions: hasBug ? [] : add(PRICE) },
              },
            },
            failed: { on: { 'shop.buy': buy } },
          },
        }),
        view: ({ context, value }) => ({ ...context, status: value }),
        entries: [{ page: 'Main', elements: [link('Shop')] }],
        pages: [
          {
            id: 'Shop',
            title: 'Shop',
            elements: ({ shop: { coins, crates, status } }) => [
              { type: 'text', id: 'purse', name: `Coins: ${coins}. Crates: ${crates}.` },
              status === 'failed' && {
                type: 'text',
                variant: 'error',
                name: 'The purchase did not go through.',
              },
              {
                type: 'button',
                name: 'Buy',
                disabled: coins < PRICE || status === 'buying',
                send: { type: 'shop.buy' },
              },
            ],
          },
        ],
      });
      return {
        features: [features.title('Crate Rush'), shop],
        invariants: {
          'no debt': ({ view }) => view.shop.coins >= 0,
          'the player pays only for what they get': ({ view: { shop } }) =>
            shop.status === 'buying' || shop.coins + shop.crates * PRICE === 100,
        },
      };
    },
  },

  {
    name: 'Cancel during matchmaking is handled only while searching, so it does nothing while the lobby is being joined.',
    menu: (hasBug) => {
      const cancel = { 'match.cancel': 'idle' };
      const match = defineFeature({
        id: 'match',
        machine: setup({
          actors: {
            findLobby: fromPromise(async () => 'lobby-7'),
            joinLobby: fromPromise(async () => true),
          },
        }).createMachine({
          initial: 'idle',
          states: {
            idle: { on: { 'match.find': 'searching' } },
            searching: {
              invoke: { src: 'findLobby', onDone: 'joining', onError: 'failed' },
              on: cancel,
            },
            joining: {
              invoke: { src: 'joinLobby', onDone: 'joined', onError: 'failed' },
              on: hasBug ? {} : cancel,
            },
            joined: { on: cancel },
            failed: { on: { 'match.find': 'searching' } },
          },
        }),
        view: ({ value }) => ({ status: value }),
        entries: [{ page: 'Main', elements: [link('Online')] }],
        pages: [
          {
            id: 'Online',
            title: 'Online',
            elements: ({ match: { status } }) => [
              {
                type: 'text',
                id: 'status',
                name: {
                  idle: 'Ready.',
                  searching: 'Searching.',
                  joining: 'Joining.',
                  joined: 'In the lobby.',
                  failed: 'No connection.',
                }[status],
              },
              status === 'idle' || status === 'failed'
                ? { type: 'button', id: 'find', name: 'Find a match', send: { type: 'match.find' } }
                : { type: 'button', id: 'cancel', name: 'Cancel', send: { type: 'match.cancel' } },
            ],
          },
        ],
      });
      return { features: [features.title('Kart Club'), match] };
    },
  },

  {
    name: 'The ferry to the island loads its scene without keepSave, so nothing is saved after the trip.',
    menu: (hasBug) => {
      const scenes = { load: async ({ save }) => ({ activate() {}, save: save && (() => save) }) };
      const sail = { type: 'scene.load', scene: 'Island', ...(!hasBug && { keepSave: true }) };
      return {
        features: [
          features.title('Tides'),
          features.loading({ scenes }),
          features.saving({ format: jsonSave({ scene: 'Harbour' }), askName: false }),
        ],
        pages: [
          {
            id: 'Ferry',
            title: 'The ferry',
            elements: [
              {
                type: 'button',
                name: 'Sail to the harbour',
                send: { type: 'scene.load', scene: 'Harbour', keepSave: true },
              },
              { type: 'button', name: 'Sail to the island', send: sail },
            ],
          },
        ],
        opens: ['Ferry'],
      };
    },
  },

  {
    name: 'A new migration was put first in the list and not last, so saves from the last release lose their gold.',
    menu: (hasBug) => {
      const addLives = (data) => ({ ...data, lives: 3 });
      const coinsToGold = ({ coins, ...rest }) => ({ ...rest, gold: coins });
      const format = jsonSave({
        migrations: hasBug ? [coinsToGold, addLives] : [addLives, coinsToGold],
        newData: () => ({ gold: 0, lives: 3 }),
      });
      let hero = { gold: 0, lives: 3 };
      const scenes = {
        load: async ({ save }) => ({
          activate() {
            hero = save.data;
          },
          save: () => save,
        }),
      };
      const sheet = defineFeature({
        id: 'sheet',
        entries: [{ page: 'Pause', elements: [link('Hero')] }],
        pages: [
          {
            id: 'Hero',
            title: 'Hero',
            elements: () => [
              { type: 'text', id: 'stats', name: `Gold: ${hero.gold}. Lives: ${hero.lives}.` },
            ],
          },
        ],
      });
      const lastRelease = {
        format: 'json-save',
        version: 2,
        name: 'Old',
        scene: 'Game',
        $data: { version: 1 },
        data: { coins: 40, lives: 1 },
      };
      return {
        features: [
          features.title('Gold Trail'),
          features.loading({ scenes }),
          features.saving({ format, askName: false }),
          sheet,
        ],
        seed: { saves: { 'Old.json': JSON.stringify(lastRelease) } },
      };
    },
  },

  {
    name: 'The scene has no dispose, so its music plays on over the main menu and doubles at the next game.',
    menu: (hasBug) => {
      const playing = new Set();
      const scenes = {
        async load({ scene }) {
          const music = { track: `${scene}.ogg` };
          return {
            activate() {
              playing.add(music);
            },
            ...(!hasBug && {
              dispose() {
                playing.delete(music);
              },
            }),
          };
        },
      };
      return {
        features: [
          features.title('Beat Runner'),
          features.loading({ scenes }),
          features.settings(),
        ],
        pages: [{ id: 'Main', elements: [play('Neon')] }],
        invariants: {
          'one track plays at most': () => playing.size <= 1,
          'no level music on the main page': ({ view }) =>
            view.page.id !== 'Main' || playing.size === 0,
        },
      };
    },
  },

  {
    name: 'The levels are time trials but keep the highest result, so a slower lap replaces the best time.',
    menu: (hasBug) => ({
      features: [
        features.title('Hot Lap'),
        features.loading({ scenes: emptyScenes() }),
        features.levels(['Oval', 'Coast'], {
          format: (seconds) => `${seconds} s`,
          ...(!hasBug && { best: 'lowest' }),
        }),
      ],
      events: [
        { type: 'level.win', result: 42 },
        { type: 'level.win', result: 57 },
      ],
      invariants: {
        'a best time never gets worse': ({ view, before }) =>
          before.view.levels.all.every(
            ({ best }, index) => best === null || view.levels.all[index].best <= best,
          ),
      },
    }),
  },

  {
    name: 'The loader ignores fromStart, so the next level puts the hero where the last one ended, outside the map.',
    menu: (hasBug) => {
      const WIDTH = { Field: 100, Cave: 40 };
      let running = null;
      const scenes = {
        async load({ scene, save, fromStart }) {
          const hero = { gold: 0, x: 0, ...save?.data, ...(!hasBug && fromStart && { x: 0 }) };
          return {
            activate() {
              running = { scene, hero };
            },
            save: save && (() => ({ ...save, data: { ...hero } })),
            dispose() {
              if (running?.hero === hero) running = null;
            },
          };
        },
      };
      const walk = () => {
        if (running) running.hero.x = Math.min(running.hero.x + 50, WIDTH[running.scene]);
      };
      const game = defineFeature({
        id: 'game',
        machine: setup({}).createMachine({ on: { 'game.walk': { actions: walk } } }),
      });
      return {
        features: [
          features.title('Long Walk'),
          features.loading({ scenes }),
          features.levels(['Field', 'Cave']),
          features.saving({ format: jsonSave({ scene: 'Field' }), askName: false }),
          game,
        ],
        events: [{ type: 'game.walk' }],
        invariants: {
          'the hero is inside the map': () => !running || running.hero.x <= WIDTH[running.scene],
        },
      };
    },
  },

  {
    name: 'A mod reads its setting without a fallback, so its screen shows "NaN" until the slider has been moved.',
    menu: (hasBug) => {
      const radar = {
        id: 'radar',
        name: 'Radar',
        canToggle: true,
        setup(mod) {
          const range = () => (hasBug ? mod.getSetting('range') : (mod.getSetting('range') ?? 3));
          mod.addSettings([
            {
              type: 'slider',
              name: 'Range',
              setting: 'range',
              value: 3,
              min: 1,
              max: 5,
              step: 1,
              draft: true,
            },
          ]);
          mod.addScreen({
            id: 'dish',
            name: 'Radar',
            during: 'scene',
            content: () => [{ type: 'text', id: 'reach', name: `Scanning ${range() * 100} m` }],
          });
          mod.onSettingChange(() => mod.refresh());
        },
      };
      return {
        features: [
          features.title('Sub Hunt'),
          features.loading({ scenes: emptyScenes() }),
          features.modHost(createMods([radar])),
        ],
        pages: [{ id: 'Main', elements: [play('Ocean')] }],
      };
    },
  },

  {
    name: 'The game submits its score without naming a table, so scores made on Hard land in the Easy table.',
    menu: (hasBug) => {
      const game = defineFeature({
        id: 'game',
        machine: ({ getState }) =>
          setup({}).createMachine({
            on: {
              'level.lost': {
                actions: emit(() => ({
                  type: 'score.submit',
                  score: 1200,
                  ...(!hasBug && { table: getState().scene.id }),
                })),
              },
            },
          }),
      });
      const start = (scene, name) => ({
        type: 'button',
        name,
        send: { type: 'scene.load', scene },
      });
      return {
        features: [
          features.title('Rock Storm'),
          features.loading({ scenes: emptyScenes() }),
          features.levelEnd(),
          features.highScores({
            askName: false,
            tables: { easy: { name: 'Easy' }, hard: { name: 'Hard' } },
          }),
          game,
        ],
        pages: [
          { id: 'Main', elements: [start('easy', 'Play on Easy'), start('hard', 'Play on Hard')] },
        ],
        invariants: {
          'game over shows the table of the mode that was played': ({ view, before }) =>
            view.levelEnd.outcome?.type !== 'level.lose' ||
            before.view.levelEnd.outcome !== null ||
            view.highScores.latest === view.scene.id,
        },
      };
    },
  },

  {
    name: 'Each gem sends a progress of 1 and not the total, so the Collector achievement never unlocks.',
    menu: (hasBug) => {
      const gems = defineFeature({
        id: 'gems',
        machine: setup({}).createMachine({
          context: { total: 0 },
          on: {
            'gems.found': {
              actions: [
                assign({ total: ({ context }) => context.total + 1 }),
                emit(({ context }) => ({
                  type: 'achievement.progress',
                  id: 'collector',
                  value: hasBug ? 1 : context.total,
                })),
              ],
            },
          },
        }),
        view: ({ context }) => context,
      });
      return {
        features: [
          features.title('Gem Cave'),
          features.loading({ scenes: emptyScenes() }),
          features.achievements([
            { id: 'boss', name: 'Giant slayer', description: 'Beat the boss.' },
            { id: 'collector', name: 'Collector', description: 'Find 5 gems.', goal: 5 },
          ]),
          gems,
        ],
        pages: [{ id: 'Main', elements: [play('Cave')] }],
        events: [{ type: 'gems.found' }, { type: 'achievement.unlock', id: 'boss' }],
        invariants: {
          'whoever has met the goal has the achievement': ({ view }) =>
            view.gems.total < 5 ||
            view.achievements.find(({ id }) => id === 'collector').isUnlocked,
        },
      };
    },
  },

  {
    name: 'The Versus page counts free places as players, so a duel can start with nobody to fight.',
    menu: (hasBug) => ({
      actions: [{ id: 'punch', name: 'Punch', key: 'KeyF', key2: 'KeyL', pad: 'Button2' }],
      features: [
        features.title('Brawl'),
        features.loading({ scenes: emptyScenes() }),
        features.players({ max: 2 }),
      ],
      pages: [
        { id: 'Main', elements: [link('Versus')] },
        {
          id: 'Versus',
          title: 'Versus',
          elements: ({ players }) => {
            const count = hasBug ? players.length : players.filter(Boolean).length;
            return [
              { type: 'text', name: 'A duel needs two players.' },
              link('Players', 'Choose players'),
              {
                type: 'button',
                name: 'Fight',
                disabled: count < 2,
                send: { type: 'scene.load', scene: 'Ring' },
              },
            ];
          },
        },
      ],
      invariants: {
        'a duel can be started only by two players': ({ view }) =>
          view.page.id !== 'Versus' ||
          shown(view, 'Fight').disabled ||
          view.players.filter(Boolean).length === 2,
      },
    }),
  },
];
