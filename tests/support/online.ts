import { createMenu, jsonSave } from 'menu-machines';
import { cloudSync, language, loading, portal, saving, splash } from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';

const scenes = { load: async ({ save }) => ({ activate() {}, save: () => save }) };

/** A small menu with cloud saves and a portal. */
export const onlineOptions = (remote) => ({
  createMenu,
  features: [
    splash(),
    loading({ scenes }),
    saving({ format: jsonSave({ scene: 'One' }), askName: false }),
    language(builtInLanguages()),
    cloudSync({ remote }),
    portal(),
  ],
});
