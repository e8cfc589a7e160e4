import { createMenu, type Platform, type Scenes, t } from 'menu-machines';
import * as features from 'menu-machines/features';

export function createShell(platform: Platform, scenes: Scenes) {
  const menu = createMenu({
    platform,
    strings: { 'stars.one': 'One star', 'stars.other': '{count, number} stars' },
    features: [
      features.title('Star Hop'),
      features.splash({ logos: [{ name: 'Tiny Studio' }] }),
      features.loading({ scenes }),
      features.levels(['Moon', 'Mars', { scene: 'Io', name: 'The last hop' }]),
      features.settings(),
      features.settingsTabs({
        Pace: { name: 'Pace', default: 'Calm', options: ['Calm', 'Fast'] },
        Sparks: { name: 'Sparks', tab: 'display', default: 40, min: 0, max: 100 },
      }),
      features.sound({ music: 'menu.ogg', sounds: { confirm: 'ping.ogg' } }),
      features.display({ presets: { low: { Sparks: 0 }, high: { Sparks: 40 } } }),
      features.credits([{ heading: 'Built with', names: ['XState'] }, 'Thank you for playing.']),
      features.toasts(),
      features.questions(),
    ],
  });

  return {
    menu,
    // The game calls these.
    win: (count: number) =>
      menu.send({ type: 'level.win', result: count, lines: [t('stars', { count })] }),
    lose: () => menu.send({ type: 'level.lose' }),
    async offerRocket() {
      const answer = await features.ask(menu, { title: 'Take the rocket?' });
      if (answer) menu.send({ type: 'toast.show', text: 'Hold on!' });
    },
  };
}
