export type { FlowHandle, LiveContent, Mod, ModApi, ModContent, ModPage } from './mod.types.ts';
export { createMods, type Mods } from './mods.ts';
export { standIn } from './stand-in.ts';
