import { confirmButton, defineFeature, keyAndPadBind, link, t } from 'menu-machines';
import { display, levelEnd, settingsTabs } from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { assign, createMachine } from 'xstate';
import { goal, on } from './helpers.ts';

export const cases = [
  {
    name: 'a spoiler warning leads to a page that was renamed',
    menu: (hasBug) => ({
      features: [on('Main', [link('Extras')])],
      pages: [
        {
          id: 'Extras',
          title: 'Extras',
          elements: [
            confirmButton({
              name: 'Endings',
              question: 'This spoils the story. Go on?',
              yes: 'Show me',
              send: { type: 'page.show', page: hasBug ? 'EndingGallery' : 'Endings' },
            }),
          ],
        },
        {
          id: 'Endings',
          title: 'Endings',
          elements: [{ type: 'text', name: 'The king returns.' }],
        },
      ],
    }),
  },
  {
    name: 'a help button opens a dialog by the wrong id',
    menu: (hasBug) => ({
      features: [on('Main', [link('Rules')])],
      pages: [
        {
          id: 'Rules',
          title: 'Rules',
          elements: [
            { type: 'toggle', name: 'Permadeath', setting: 'Permadeath', value: false },
            {
              type: 'button',
              name: 'What is this?',
              send: { type: 'modal.open', id: hasBug ? 'deathHelp' : 'death-help' },
            },
            {
              type: 'modal',
              id: 'death-help',
              name: 'Permadeath',
              elements: [
                { type: 'text', name: 'When you die, the run is over.' },
                { type: 'button', name: 'Got it', send: { type: 'modal.close' } },
              ],
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'a binding on the second tab is for an action that does not exist',
    menu: (hasBug) => ({
      actions: [
        { id: 'jump', name: 'Jump', key: 'KeyJ', pad: 'Button2' },
        { id: 'handbrake', name: 'Handbrake', key: 'KeyH', pad: 'Button3' },
      ],
      features: [on('Main', [link('Moves')])],
      pages: [
        {
          id: 'Moves',
          title: 'Moves',
          elements: [
            {
              type: 'tabs',
              id: 'mode',
              elements: [
                { type: 'group', name: 'On foot', elements: [keyAndPadBind('jump', 'Jump')] },
                {
                  type: 'group',
                  name: 'Driving',
                  elements: [keyAndPadBind(hasBug ? 'brake' : 'handbrake', 'Handbrake')],
                },
              ],
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'a slider depends on a toggle by its label and not its id',
    menu: (hasBug) => ({
      features: [on('Settings', [link('Captions')])],
      pages: [
        {
          id: 'Captions',
          title: 'Captions',
          elements: [
            { type: 'toggle', id: 'subs', name: 'Subtitles', setting: 'Subtitles', value: false },
            {
              type: 'slider',
              name: 'Backdrop',
              setting: 'SubtitleBackdrop',
              value: 0.5,
              visibleWhen: { id: hasBug ? 'Subtitles' : 'subs', is: true },
            },
          ],
        },
      ],
    }),
  },
  {
    name: 'the German text has a translated placeholder',
    menu: (hasBug) => ({
      strings: { 'guild.title': 'Guild', 'guild.leader': 'Led by {leader}' },
      languages: builtInLanguages({
        DE: async () => ({
          default: {
            'guild.title': 'Gilde',
            'guild.leader': hasBug ? 'Geleitet von {Leiter}' : 'Geleitet von {leader}',
          },
        }),
      }),
      features: [on('Main', [link('Guild', t('guild.title'))])],
      pages: [
        {
          id: 'Guild',
          title: t('guild.title'),
          elements: [{ type: 'text', name: t('guild.leader', { leader: 'Mara' }) }],
        },
      ],
    }),
  },
  {
    name: 'the last row of a list has no string for its description',
    menu: (hasBug) => ({
      strings: {
        'beast.rat': 'Rat',
        'beast.rat.lore': 'It bites.',
        'beast.bat': 'Bat',
        'beast.bat.lore': 'It flies.',
        'beast.ogre': 'Ogre',
        'beast.ogre.lore': 'It smells.',
        'beast.wyrm': 'Wyrm',
        [hasBug ? 'beast.worm.lore' : 'beast.wyrm.lore']: 'It hoards gold.',
      },
      features: [on('Main', [link('Bestiary')])],
      pages: [
        {
          id: 'Bestiary',
          title: 'Bestiary',
          elements: [
            {
              type: 'list',
              id: 'beasts',
              elements: ['rat', 'bat', 'ogre', 'wyrm'].map((id) =>
                link('Beast', t(`beast.${id}`), { id, params: { id } }),
              ),
            },
          ],
        },
        {
          id: 'Beast',
          title: ({ params }) => t(`beast.${params.id}`),
          elements: ({ params }) => [{ type: 'text', name: t(`beast.${params.id}.lore`) }],
        },
      ],
    }),
  },
  {
    name: 'one link passes a param under its old name, so the page says undefined',
    menu: (hasBug) => ({
      features: [on('Main', [link('Garage')])],
      pages: [
        {
          id: 'Garage',
          title: 'Garage',
          elements: [
            link('Car', 'Hatchback', { id: 'hatch', params: { name: 'Hatchback', topSpeed: 160 } }),
            link('Car', 'Roadster', {
              id: 'road',
              params: { name: 'Roadster', [hasBug ? 'speed' : 'topSpeed']: 240 },
            }),
          ],
        },
        {
          id: 'Car',
          title: ({ params }) => String(params.name),
          elements: ({ params }) => [
            { type: 'text', id: 'speed', name: `Top speed: ${params.topSpeed} km/h` },
          ],
        },
      ],
    }),
  },
  {
    name: 'a button sends an event that its feature does not know',
    menu: (hasBug) => ({
      features: [
        defineFeature({
          id: 'pet',
          machine: createMachine({
            context: { meals: 0 },
            initial: 'hungry',
            states: {
              hungry: { on: { 'pet.feed': { target: 'fed', actions: assign({ meals: 1 }) } } },
              fed: { on: { 'pet.walk': { target: 'hungry', actions: assign({ meals: 0 }) } } },
            },
          }),
          view: ({ context }) => ({ isFed: context.meals > 0 }),
          pages: [
            {
              id: 'Pet',
              title: 'Pet',
              elements: ({ pet }) => [
                { type: 'text', id: 'mood', name: pet.isFed ? 'Rex is full.' : 'Rex is hungry.' },
                { type: 'button', name: 'Feed', disabled: pet.isFed, send: { type: 'pet.feed' } },
                {
                  type: 'button',
                  name: 'Walk',
                  disabled: !pet.isFed,
                  send: { type: hasBug ? 'pet.play' : 'pet.walk' },
                },
              ],
            },
          ],
          entries: [{ page: 'Main', elements: [link('Pet')] }],
        }),
      ],
    }),
  },
  {
    name: 'the level after a win names a scene that the game does not have',
    menu: (hasBug) => ({
      scenes: {
        async load({ scene, save }) {
          if (!['Game', 'BonusRound'].includes(scene))
            throw new Error(`No scene is called ${scene}.`);
          return { activate() {}, save: save && (() => save) };
        },
      },
      features: [levelEnd(), goal({ next: hasBug ? 'Bonus' : 'BonusRound' })],
      events: [{ type: 'goal.reach' }],
    }),
  },
  {
    name: 'a quality preset names a setting that does not exist',
    menu: (hasBug) => ({
      features: [
        settingsTabs({
          Shadows: { name: 'Shadows', tab: 'display', default: true },
          Grass: { name: 'Grass', tab: 'display', default: 'Dense', options: ['Sparse', 'Dense'] },
        }),
        display({
          presets: {
            low: { Shadows: false, [hasBug ? 'Foliage' : 'Grass']: 'Sparse' },
            high: { Shadows: true, Grass: 'Dense' },
          },
        }),
      ],
    }),
  },
];
