import { type LoadedScene, t } from 'menu-machines';
import type { PcSave } from 'menu-machines/pc-save';
import type { Work } from './plan.ts';
import { planOf, startOf } from './room-plan.ts';
import { createStage, type Host } from './stage.ts';

const clock = (seconds: number) =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');

export async function loadRoom(
  host: Host,
  scene: number | string,
  save: PcSave,
  work: Work,
): Promise<LoadedScene<PcSave>> {
  const { header, body } = save;
  const plan = await planOf(save, work);
  const { pieces, player } = plan;
  let { playtime } = header;

  const stage = createStage(host, {
    plan,
    title: header.roomName,
    update(seconds) {
      playtime += seconds;
    },
    describe: () =>
      [
        t('hud.scene', { scene }),
        t(`room.${header.room}`),
        t('hud.items', { count: pieces.length }),
        t('hud.coins', { count: header.coin }),
        clock(playtime),
      ]
        .map(host.menu.translate)
        .join(' · '),
  });

  return {
    ...stage,
    save: () => ({
      ...save,
      header: { ...header, playtime },
      body: {
        ...(body ?? { playerData: null, itemData: [], scene: {} }),
        playerData: { ...startOf(save), x: player.x, z: player.z, ry: player.heading },
      },
    }),
  };
}
