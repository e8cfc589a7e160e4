export const strings = {
  EN: {
    length: 'Trail length',
    counter: 'Step counter',
    steps: 'Steps: {steps}',
    log: 'Walking log',
  },
};

/** The game calls this as it fetches a language, so a player of English never downloads the others. */
export async function addTranslations() {
  Object.assign(strings, (await import('./footprints-translations.ts')).translations);
}
