import { type LoadedScene, t } from 'menu-machines';
import type { PcSave } from 'menu-machines/pc-save';
import { preparePieces, type Work } from './plan.ts';
import { createStage, type Host } from './stage.ts';

/** By room. A save whose items lie farther out gets a larger plan. */
const REACHES = [14, 20, 20, 28];

/** Saves are edited by hand, so a coordinate can be anything. */
const coordinate = (value: unknown) => (Number.isFinite(value) ? (value as number) : 0);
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
  const items = (body?.itemData ?? []).map((item) => ({
    name: String(item?.spawnId ?? '?'),
    x: coordinate(item?.pos?.x),
    z: coordinate(item?.pos?.z),
  }));
  const pieces = await preparePieces(items, work);
  const start = { x: 0, y: 0, z: 0, rx: 0, ry: 0, ...body?.playerData };
  const player = { x: coordinate(start.x), z: coordinate(start.z), heading: coordinate(start.ry) };
  const reach = [...pieces, player].reduce(
    (far, { x, z }) => Math.max(far, Math.abs(x) * 1.08, Math.abs(z) * 1.08),
    REACHES[header.room] ?? 0,
  );
  let { playtime } = header;

  const stage = createStage(host, {
    plan: { reach, pieces, player },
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
        playerData: { ...start, x: player.x, z: player.z, ry: player.heading },
      },
    }),
  };
}
