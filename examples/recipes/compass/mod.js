/** @param {import('menu-machines/mod-loader').ModKit} kit */
export default async function compass({ bsmlView, markup, link, keyAndPadBind }) {
  const settings = await markup('settings.bsml');
  return {
    id: 'compass',
    name: 'Compass',
    canToggle: true,
    setup(mod) {
      const host = {
        get degrees() {
          return mod.getSetting('degrees') ?? false;
        },
        set degrees(value) {
          mod.setSetting('degrees', value);
        },
      };
      mod.addAction({ id: 'north', name: 'Face north', key: 'KeyN' });
      mod.addPage({ id: 'keys', title: 'Keys', elements: [keyAndPadBind('north', 'Face north')] });
      mod.addSettings(bsmlView(settings, host));
      mod.addSettings([link('keys', 'Keys')]);
    },
  };
}
