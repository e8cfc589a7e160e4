import { coreStrings } from '../../machines/core/text/english.ts';

const ofFeatures = import.meta.glob('../../machines/features/*/*/english.ts', { eager: true });

/** Those of the core, and of every feature of the engine. */
export const englishStrings = Object.assign(
  {},
  coreStrings,
  ...Object.values(ofFeatures).map(({ english }) => english),
);
