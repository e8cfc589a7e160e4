import { type Mod, t } from 'menu-machines';
import { look } from '../scenes/look.ts';
import type { Plan, Point } from '../scenes/plan.ts';
import { strings } from './footprints-strings.ts';

/** Draws where the player has walked, and counts the steps. */
export const footprints: Mod = {
  id: 'footprints',
  name: 'Footprints',
  canToggle: true,
  strings,
  setup(mod) {
    let trail: Point[] = [];
    let steps = 0;
    const count = () => [{ type: 'text', id: 'steps', name: t('steps', { steps }) } as const];

    function draw(context: CanvasRenderingContext2D, { player: { x, z }, reach }: Plan) {
      const last = trail.at(-1);
      if (!last || Math.hypot(x - last.x, z - last.z) > reach / 16) {
        trail = [...trail, { x, z }].slice(-Number(mod.getSetting('length') ?? 30));
        steps += last ? 1 : 0;
        mod.refresh();
      }
      context.fillStyle = '#9fb4e6';
      for (const print of trail) context.fillRect(print.x, -print.z, reach / 70, reach / 70);
    }

    mod.addSettings([
      {
        type: 'slider',
        name: t('length'),
        setting: 'length',
        value: 30,
        min: 10,
        max: 100,
        step: 10,
        draft: true,
      },
    ]);
    mod.addScreen({
      id: 'counter',
      name: t('counter'),
      content: count,
      width: 9,
      y: 90,
      movable: true,
      during: 'scene',
    });
    const log = mod.addFlow({ id: 'log', title: t('log'), views: { total: count } });
    mod.addMenuButton({ name: t('log'), onPress: log.present });
    mod.onReady(() => {
      trail = [];
    });

    look.decorations.add(draw);
    return () => look.decorations.delete(draw);
  },
};
