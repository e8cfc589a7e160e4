import { defineFeature, link } from 'menu-machines';
import { levels, toasts } from 'menu-machines/features';
import { assign, createMachine } from 'xstate';
import { goal, on } from './helpers.ts';

export const cases = [
  {
    name: 'OK leaves the page without applying its drafts',
    menu: (hasBug) => ({
      features: [on('Settings', [link('Camera')])],
      pages: [
        {
          id: 'Camera',
          title: 'Camera',
          elements: [
            {
              type: 'slider',
              name: 'Field of view',
              setting: 'Fov',
              value: 90,
              min: 60,
              max: 120,
              step: 10,
              draft: true,
            },
            { type: 'toggle', name: 'Head bob', setting: 'HeadBob', value: true, draft: true },
            {
              type: 'button',
              name: 'OK',
              send: hasBug
                ? { type: 'page.back' }
                : [{ type: 'page.apply' }, { type: 'page.back' }],
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'a field waits for an option by its label and not its value',
    menu: (hasBug) => ({
      newGame: [
        {
          type: 'dropdown',
          id: 'difficulty',
          name: 'Difficulty',
          value: 'normal',
          options: [
            { value: 'easy', label: 'Easy' },
            { value: 'normal', label: 'Normal' },
            { value: 'hard', label: 'Hard' },
            { value: 'custom', label: 'Custom' },
          ],
        },
        {
          type: 'slider',
          id: 'damage',
          name: 'Enemy damage',
          value: 0.5,
          visibleWhen: { id: 'difficulty', is: hasBug ? 'Custom' : 'custom' },
        },
      ],
    }),
  },
  {
    name: 'a copied toggle stores into its neighbour',
    menu: (hasBug) => {
      const hud = { map: true, compass: true };
      return {
        features: [on('Pause', [link('Hud', 'Heads-up display')])],
        pages: [
          {
            id: 'Hud',
            title: 'Heads-up display',
            elements: [
              {
                type: 'toggle',
                name: 'Minimap',
                load: () => hud.map,
                store: (value) => {
                  hud.map = value;
                },
              },
              {
                type: 'toggle',
                name: 'Compass',
                load: () => hud.compass,
                store: (value) => {
                  hud[hasBug ? 'map' : 'compass'] = value;
                },
              },
            ],
          },
        ],
      };
    },
  },
  {
    name: 'the profile page throws for a player with no saves',
    menu: (hasBug) => ({
      features: [on('Main', [link('Profile')])],
      pages: [
        {
          id: 'Profile',
          title: 'Profile',
          elements: ({ saves }) => {
            const hero = hasBug ? saves.slots[0].name : (saves.slots[0]?.name ?? 'nobody yet');
            return [
              { type: 'text', id: 'hero', name: `Last played: ${hero}` },
              { type: 'text', id: 'count', name: `Adventures: ${saves.slots.length}` },
            ];
          },
        },
      ],
    }),
  },
  {
    name: 'the journal throws for a player who has won every level',
    menu: (hasBug) => ({
      features: [
        levels(['Meadow', 'Castle'], { remember: 'player' }),
        goal({ result: 3 }),
        on('Main', [link('Journal')]),
      ],
      events: [{ type: 'goal.reach' }],
      pages: [
        {
          id: 'Journal',
          title: 'Journal',
          elements: (state) => {
            const next = state.levels.all.find((level) => !level.isDone);
            const goal = hasBug ? next.name : (next?.name ?? 'a long rest');
            return [{ type: 'text', id: 'goal', name: `Up next: ${goal}` }];
          },
        },
      ],
    }),
  },
  {
    name: 'an option offers a value that the rule of its setting refuses',
    menu: (hasBug) => ({
      settings: {
        TextSpeed: {
          default: 'Normal',
          options: hasBug ? ['Slow', 'Normal', 'Fast'] : ['Slow', 'Normal', 'Fast', 'Instant'],
        },
      },
      features: [on('Settings', [link('Story')])],
      pages: [
        {
          id: 'Story',
          title: 'Story',
          elements: [
            {
              type: 'option',
              name: 'Text speed',
              setting: 'TextSpeed',
              options: ['Slow', 'Normal', 'Fast', 'Instant'],
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'Start needs more points than the sliders can give',
    menu: (hasBug) => {
      const points = hasBug ? 10 : 7;
      const stat = (name) => ({ type: 'slider', name, value: 1, min: 1, max: 3, step: 1 });
      return {
        features: [on('Main', [link('Arena')])],
        pages: [
          {
            id: 'Arena',
            title: 'Arena',
            elements: [
              { type: 'text', id: 'help', name: `Share out exactly ${points} points.` },
              stat('Might'),
              stat('Speed'),
              stat('Wits'),
              {
                type: 'button',
                name: 'Start',
                send: { type: 'scene.load', scene: 'Arena' },
                visibleWhen: (values) => values.Might + values.Speed + values.Wits === points,
              },
            ],
          },
        ],
      };
    },
  },
  {
    name: 'a guard refuses the purchase that the button offers',
    menu: (hasBug) => ({
      features: [
        defineFeature({
          id: 'forge',
          machine: createMachine({
            context: { ore: 5 },
            initial: 'blunt',
            states: {
              blunt: {
                on: {
                  'forge.sharpen': {
                    guard: ({ context }) => (hasBug ? context.ore > 5 : context.ore >= 5),
                    target: 'sharp',
                    actions: assign({ ore: ({ context }) => context.ore - 5 }),
                  },
                },
              },
              sharp: {},
            },
          }),
          view: ({ context, value }) => ({ ore: context.ore, blade: value }),
          pages: [
            {
              id: 'Forge',
              title: 'Forge',
              elements: ({ forge }) => [
                {
                  type: 'text',
                  id: 'state',
                  name: `Your blade is ${forge.blade}. Ore: ${forge.ore}`,
                },
                {
                  type: 'button',
                  name: 'Sharpen for 5 ore',
                  disabled: forge.ore < 5,
                  send: { type: 'forge.sharpen' },
                },
              ],
            },
          ],
          entries: [{ page: 'Main', elements: [link('Forge')] }],
        }),
      ],
    }),
  },
  {
    name: 'reading the mail throws once the inbox is empty',
    menu: (hasBug) => {
      const inbox = [
        { text: 'Welcome, captain.' },
        { text: 'Your ship is ready.' },
        { text: 'Pirates ahead!' },
      ];
      const read = ({ send }) => {
        const letter = inbox.shift();
        const text = hasBug ? letter.text : (letter?.text ?? 'No more letters.');
        send({ type: 'page.show', page: 'Letter', params: { text } });
      };
      return {
        features: [on('Main', [link('Mail')])],
        pages: [
          {
            id: 'Mail',
            title: 'Mail',
            elements: [{ type: 'button', name: 'Read the next letter', onPress: read }],
          },
          {
            id: 'Letter',
            title: 'Letter',
            elements: ({ params }) => [{ type: 'text', id: 'body', name: String(params.text) }],
          },
        ],
      };
    },
  },
  {
    name: 'a hint is sent as a toast in a menu without toasts',
    menu: (hasBug) => ({
      features: [
        hasBug ? undefined : toasts(),
        on('Pause', [
          {
            type: 'button',
            name: 'Give me a hint',
            onPress: ({ send }) => {
              send({ type: 'toast.show', text: 'Try the lever behind the waterfall.' });
            },
          },
        ]),
      ],
    }),
  },
];
