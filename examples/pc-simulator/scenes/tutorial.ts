import { type LoadedScene, t } from 'menu-machines';
import { type Piece, preparePieces, type Work } from './plan.ts';
import { createStage, type Host } from './stage.ts';

const PARTS = [
  { name: 'CPU', x: 0, z: 5 },
  { name: 'ATX', x: 6, z: 5 },
];
const ARMS_LENGTH = 1.5;

export async function loadTutorial(host: Host, work: Work): Promise<LoadedScene<never>> {
  const { menu } = host;
  const pieces = await preparePieces(PARTS, work);
  const [processor, box] = pieces as [Piece, Piece];
  const player = { x: 0, z: 0, heading: 0 };
  const isAt = ({ x, z }: Piece) => Math.hypot(x - player.x, z - player.z) < ARMS_LENGTH;
  let lesson: 'walk' | 'carry' | 'done' = 'walk';

  return createStage(host, {
    plan: { reach: 10, pieces, player },
    title: t('tutorial.title'),
    update() {
      if (lesson === 'walk' && isAt(processor)) lesson = 'carry';
      if (lesson !== 'carry') return;
      Object.assign(processor, { x: player.x, z: player.z + 0.8 });
      if (isAt(box)) lesson = 'done';
    },
    describe() {
      const { labelOf } = menu.controls;
      const keys = ['forward', 'left', 'back', 'right'].map(labelOf).join(' ');
      return menu.translate(t(`lesson.${lesson}`, { keys, pause: labelOf('menu.pause') }));
    },
  });
}
