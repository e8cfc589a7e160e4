import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Platform } from '../../../core/ports.ts';
import { checkChoice } from '../../../core/service.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import { t } from '../../../core/text/text.ts';
import { tabs } from '../settings-tabs/index.ts';
import { CUES, watchCues } from './cues.ts';
import { english } from './english.ts';
import { type Cue, createPlayer, type SoundFields, type SoundOptions } from './player.ts';
import { createSoundMachine, type SoundEvent } from './sound.machine.ts';

export type { Cue, SoundOptions };

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    sound: SoundEvent;
  }
}

/**
 * These settings are stored on any platform, but have controls only where the platform has a mixer.
 */
function rulesFor({ mixer, portal }: Platform) {
  const shown = (key: string) => (mixer ? { name: t(key), tab: 'sound' } : {});
  return {
    MusicVolume: { default: 1, min: 0, max: 1, ...shown('sound.music') },
    EffectsVolume: { default: 1, min: 0, max: 1, ...shown('sound.effects') },
    Muted: { default: false, ...(portal?.forbids.includes('mute') ? {} : shown('sound.mute')) },
  } satisfies SettingRules;
}

const soundFeature = (options: SoundOptions): Feature<SoundFields, SoundEvent> =>
  defineFeature({
    id: 'sound',
    machine: createSoundMachine,
    needs: [tabs],
    strings: english,
    settings: rulesFor,
    setup(tools) {
      const player = createPlayer(options, tools);
      return {
        helpers: player,
        start(menu) {
          if (!tools.platform.mixer) return;
          player.prepareAll();
          return watchCues(menu, (cue) => menu.send({ type: 'sound.play', cue }));
        },
      };
    },
  });

/**
 * Adds menu sounds and music, with settings for music volume, effects volume and mute. The game
 * plays its own sounds into `platform.mixer.music` and `platform.mixer.effects`.
 *
 * @see docs/shell.md#sound
 * @example
 * sound({ music: 'menu.ogg', sounds: { focus: 'tick.ogg', confirm: 'ping.ogg' } });
 */
export function sound(options: SoundOptions = {}) {
  for (const cue of Object.keys(options.sounds ?? {})) checkChoice("A sound's name", cue, CUES);
  return [tabs, soundFeature(options)] as const;
}
