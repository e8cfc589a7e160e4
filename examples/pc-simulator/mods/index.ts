import { createMods } from 'menu-machines';
import { blueprint } from './blueprint.ts';
import { footprints } from './footprints.ts';

export const mods = createMods([footprints, blueprint]);
