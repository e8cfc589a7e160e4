import type { Mod } from 'menu-machines';
import { bsmlView } from 'menu-machines/bsml';
import { look } from '../scenes/look.ts';
import settingsMarkup from './blueprint.bsml';
import tabMarkup from './marker.bsml';

const DEFAULTS = { grid: true, labels: true, playerColour: '#ff8c1a' };
const COLOURS: Record<string, string> = {
  '#ff8c1a': 'Orange',
  '#6ee7ff': 'Cyan',
  '#ff6ec7': 'Pink',
};

/** Changes how the plan of a room looks. Its pages are markup. */
export const blueprint: Mod = {
  id: 'blueprint',
  name: 'Blueprint',
  setup(mod) {
    const host = { colours: Object.keys(COLOURS), nameOf: (colour: string) => COLOURS[colour] };
    for (const [key, otherwise] of Object.entries(DEFAULTS)) {
      const get = () => mod.getSetting(key) ?? otherwise;
      Object.defineProperty(host, key, { get, set: (value) => mod.setSetting(key, value) });
      Object.assign(look, { [key]: get() });
    }

    const [settings, tab] = [bsmlView(settingsMarkup, host), bsmlView(tabMarkup, host)];
    mod.addSettings(settings);
    mod.addSetupTab('Blueprint', tab);
    mod.onSettingChange((key, value) => {
      Object.assign(look, { [key]: value });
      for (const view of [settings, tab]) view.notify(key);
    });
    return () => Object.assign(look, DEFAULTS);
  },
};
