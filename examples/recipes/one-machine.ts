import { loadingMachine, loadingServices, type Scenes } from 'menu-machines';
import { createActor } from 'xstate';

export function loadLevel(scenes: Scenes, showPercent: (percent: number) => void) {
  const machine = loadingMachine.provide(loadingServices({ scenes }));
  const loading = createActor(machine, { input: { readyAt: 0.9 } });
  loading.subscribe(({ context }) => showPercent(context.percent));
  loading.start();
  loading.send({ type: 'scene.load', scene: 'Level 1' });
  return loading;
}
