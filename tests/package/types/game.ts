// Compiled against the packed package. Each `@ts-expect-error` fails the build if its line compiles.

import {
  type Controls,
  createMainMenu,
  createMenu,
  defineFeature,
  extensionPoint,
  type Feature,
  jsonSave,
  type Menu,
  type SaveSlot,
  type SettingRules,
} from 'menu-machines';
import {
  about,
  ask,
  autosave,
  levels,
  loading,
  modHost,
  slots as numberedSlots,
  questions,
  saves,
  settings,
  settingsTabs,
  sound,
} from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createScriptedMenu } from 'menu-machines/testing';
import type { EffectCallback } from 'react';
import { createMachine, setup } from 'xstate';
import { shop } from './shop.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const typeOf = <Actual>(_: Actual) => ({
  is: <Expected>(..._: Same<Actual, Expected> extends true ? [] : [never]) => {},
});

const platform = createMemoryPlatform();
const scenes = { load: async () => ({ activate() {} }) };

const menu = createMenu({
  platform,
  features: [
    loading({ scenes }),
    settings({ Mode: { default: 'easy', options: ['easy', 'hard'] }, Music: { default: true } }),
    shop,
  ],
  pages: [{ id: 'Main', elements: ({ shop }) => [{ type: 'text', name: shop.coins.toFixed() }] }],
});
const view = menu.getView();
typeOf(view.shop.coins).is<number>();
typeOf(view.settings.Volume).is<number>();
typeOf(view.settings.Mode).is<'easy' | 'hard'>();
typeOf(view.settings.Music).is<boolean>();
menu.send({ type: 'shop.buy' });
menu.send({ type: 'scene.load', scene: 'Two', keepSave: true });
menu.on('shop.bought', ({ item }) => typeOf(item).is<string>());
// @ts-expect-error: mistyped.
menu.send({ type: 'shop.byu' });
// @ts-expect-error: mistyped.
menu.on('shop.sold', () => {});
// @ts-expect-error: the feature is not in this menu.
menu.send({ type: 'save.import' });
// @ts-expect-error: nor is its part of the view.
void view.saves;

const main = createMainMenu({
  platform,
  saveFormat: jsonSave<{ gold: number }>(),
  settings: { Lives: { default: 3 } },
  features: [shop],
  scenes: {
    async load({ save }) {
      typeOf(save?.data.gold).is<number | undefined>();
      return { activate() {} };
    },
  },
});
typeOf(main.getView().settings.Lives).is<number>();
typeOf(main.getView().settings.Volume).is<number>();
typeOf(main.getView().shop.coins).is<number>();
main.send({ type: 'shop.buy' });
// @ts-expect-error: mistyped.
main.send({ type: 'page.shwo', page: 'Shop' });
typeOf(createScriptedMenu({ features: [shop] }).menu.getView().shop.coins).is<number>();

const withSaves = createMenu({
  platform,
  features: [loading({ scenes }), saves({ format: jsonSave() })],
});
export const names: string[] = withSaves.getView().saves.slots.map(({ name }) => name);

// A feature that adds no types takes none from the others, even in a list of its own.
const features = [modHost(), settings(), about([]), shop];
typeOf(createMenu({ platform, features }).getView().shop.coins).is<number>();
export const forgotten: Feature[] = features;

// A feature gets the types of those that it needs. One without types of its own loosens no other's.
const news = defineFeature({
  id: 'news',
  machine: createMachine({ on: { 'news.read': {} } }),
  needs: [shop, 'settings'],
  dialogs: (state) => [
    { type: 'button', name: state.shop.coins.toFixed(), send: { type: 'shop.buy' } },
  ],
  setup: () => ({ start: (menu) => menu.send({ type: 'news.read' }) }),
});
const loose = createMenu({ platform, features: [settings(), shop, news] });
loose.send({ type: 'news.read', page: 2 });
loose.on('news.fetched', ({ type }) => type);
loose.on('shop.bought', ({ item }) => typeOf(item).is<string>());
// @ts-expect-error: mistyped.
loose.send({ type: 'shop.byu' });
// @ts-expect-error: mistyped.
loose.on('shop.sold', () => {});

// What users are handed has a name.
export const slots: readonly SaveSlot[] = main.getView().saves.slots;
export const controls: Controls = main.controls;
export const rules: SettingRules = { Lives: { default: 3 } };

// What compiled against the first release.
export const plain: Menu = main;
export const cleanUp: () => void = plain.stop;
export const effect: EffectCallback = () => plain.stop;
export const anySetting = plain.getView().settings.Whatever;
plain.send({ type: 'page.show', page: String(anySetting) });

// A schema types the data, and the saving features bring their events and fields.
const hero = {
  '~standard': { version: 1, vendor: 'own', validate: () => ({ value: { gold: 0 } }) },
};
const saving = createMainMenu({
  platform,
  saveFormat: jsonSave({
    schema: hero,
    migrations: [(data) => data, (data: { coins: number }) => ({ gold: data.coins })],
  }),
  scenes: {
    async load({ save }) {
      typeOf(save?.data.gold).is<number | undefined>();
      return { activate() {} };
    },
  },
  features: [autosave(), numberedSlots(), shop],
});
saving.send({ type: 'save.continue' });
saving.send({ type: 'slot.save', slot: 1 });
saving.on('autosave.failed', ({ error }) => error.code);
typeOf(saving.getView().autosave.isOn).is<boolean>();
// @ts-expect-error: it has no quicksave().
saving.send({ type: 'save.quicksave' });
// @ts-expect-error: the data is not that.
jsonSave({ schema: hero, newData: () => ({ gold: '0' }) });

// The shell's features type their settings, events and answers.
const shell = createMenu({
  platform,
  features: [
    loading({ scenes }),
    settings(),
    settingsTabs({ Pace: { name: 'Pace', default: 'calm', options: ['calm', 'fast'] } }),
    sound(),
    levels(['Moon']),
    questions(),
  ],
});
typeOf(shell.getView().settings.Pace).is<'calm' | 'fast'>();
typeOf(shell.getView().settings.Muted).is<boolean>();
shell.on('level.won', ({ result }) => typeOf(result).is<number | undefined>());
typeOf(ask(shell, { title: '?', answers: { yes: 'Yes' } })).is<Promise<'yes' | undefined>>();
// @ts-expect-error: it has no questions().
ask(withSaves, { title: '?' });
// @ts-expect-error: it has no toasts().
shell.send({ type: 'toast.show', text: '' });

// A need gives its offer and its fields their types, and an extension point checks what is added.
const bank = defineFeature({
  id: 'bank',
  view: () => ({ coins: 1 }),
  setup: () => ({ offers: { pay: (coins: number) => coins > 0 } }),
});
const fee = extensionPoint<(coins: number) => number>();
defineFeature({
  id: 'teller',
  needs: [bank],
  setup({ use, getState, extensionsAt }) {
    use(bank).pay(getState().bank.coins) satisfies boolean;
    use<{ pay(coins: number): boolean }>('bank').pay(extensionsAt(fee)[0](1));
    // @ts-expect-error
    use(bank).pay('one');
    // @ts-expect-error
    return { extensions: [fee((coins: string) => coins)] };
  },
});

// What a need brings is in the menu's type, and a list of features can be a need.
const brought = createMenu({ platform, features: [sound()] });
brought.send({ type: 'settings.change', key: 'Volume', value: 0 });
brought.on('settings.changed', ({ key }) => typeOf(key).is<string>());
typeOf(brought.getView().settings.Volume).is<number>();
const jukebox = defineFeature({
  id: 'jukebox',
  needs: [sound(), bank],
  setup() {},
  look: { behaviours: { disc: (node) => node.scrollIntoView() } },
});
typeOf(createMenu({ platform, features: [jukebox] }).getView().bank.coins).is<number>();

// Each of a feature's notices has its own fields.
const door = defineFeature({
  id: 'door',
  machine: setup({
    types: {
      emitted: {} as { type: 'door.opened'; by: string } | { type: 'door.shut'; at: number },
    },
  }).createMachine({}),
});
createMenu({ platform, features: [door] }).on('door.shut', ({ at }) => typeOf(at).is<number>());
createMainMenu({ platform, scenes, features: [door] }).on('door.opened', ({ by }) =>
  typeOf(by).is<string>(),
);
