import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { withLiveChanges } from '../../../core/live-changes.ts';
import type { Menu } from '../../../core/menu.types.ts';
import { settings } from '../../settings/settings/index.ts';
import { english } from './english.ts';

/** What `createMods` gives, or a stand-in that fetches it. */
export interface Attachable {
  attach(menu: Menu): () => void;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    mods: 'Mods';
  }
}

/**
 * Runs the game's mods for as long as the menu runs. The code for mods is separate, so that it can
 * be fetched later.
 *
 * @param mods The game's mods, from `createMods`.
 * @see docs/mods.md
 */
export const modHost = (mods?: Attachable): Feature =>
  defineFeature({
    id: 'modHost',
    needs: [settings()],
    strings: english,
    setup: () => ({ start: (menu) => mods?.attach(withLiveChanges(menu)) }),
  });
