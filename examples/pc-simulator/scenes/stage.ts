import { type Menu, type Text, t } from 'menu-machines';
import type { BrowserPlatform } from 'menu-machines/browser';
import { look } from './look.ts';
import { drawPlan, MIDDLE, type Plan, type Point, scaleOf } from './plan.ts';
import css from './stage.css?inline';

export interface Host {
  menu: Menu;
  display: BrowserPlatform['display'];
  container: HTMLElement;
}

interface Script {
  plan: Plan;
  title: Text;
  /** Runs once a frame while the game is not paused. */
  update(seconds: number): void;
  describe(): string;
}

/** In rooms' half-widths a second. */
const SPEED = 0.55;
/** A frame after the tab has slept counts as no more than this. */
const LONGEST_FRAME = 0.25;

function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className = '',
) {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

function walk({ player, reach }: Plan, { x, z }: Point, longest: number) {
  const length = Math.hypot(x, z);
  if (length < 1e-3) return;
  const inside = (value: number) => Math.max(-reach * 0.96, Math.min(reach * 0.96, value));
  const step = Math.min(longest, length) / length;
  player.x = inside(player.x + x * step);
  player.z = inside(player.z + z * step);
  player.heading = (Math.atan2(x, z) * 180) / Math.PI;
}

/** What the room and the tutorial share: a plan to walk about in, with a HUD and a pause. */
export function createStage(
  { menu, display, container }: Host,
  { plan, title, update, describe }: Script,
) {
  const root = document.createElement('div');
  const canvas = append(root, 'canvas');
  const hud = append(root, 'div', 'hud');
  const facts = append(hud, 'div', 'hud-facts');
  const [heading, status, pause] = [
    append(facts, 'h1'),
    append(facts, 'p'),
    append(hud, 'button', 'corner-button'),
  ];
  append(root, 'style').textContent = css;
  let goal: Point | undefined;
  let stopFrames: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;

  function draw() {
    display.fitCanvas(canvas);
    drawPlan(canvas, plan, look);
    const texts = [
      [heading, menu.translate(title)],
      [status, describe()],
      [pause, menu.translate(t('action.pause'))],
    ] as const;
    for (const [node, text] of texts) if (node.textContent !== text) node.textContent = text;
  }

  function frame(elapsed: number) {
    const seconds = Math.min(elapsed, LONGEST_FRAME);
    const { x, y } = menu.controls.direction(['left', 'right', 'forward', 'back']);
    const pushed = { x: x * plan.reach, z: -y * plan.reach };
    if (pushed.x || pushed.z) goal = undefined;
    walk(
      plan,
      goal ? { x: goal.x - plan.player.x, z: goal.z - plan.player.z } : pushed,
      SPEED * plan.reach * seconds * (goal ? 1 : Math.hypot(x, y)),
    );
    update(seconds);
    draw();
  }

  /** The game runs while the menu is hidden. Under the menu it is only redrawn, for settings. */
  function followMenu() {
    const { hidden } = menu.getView();
    root.inert = !hidden;
    if (hidden) stopFrames ??= display.runFrames(frame);
    else stopFrames = void stopFrames?.();
    draw();
  }

  canvas.onpointerdown = ({ offsetX, offsetY }) => {
    const { clientWidth: width, clientHeight: height } = canvas;
    const scale = scaleOf(plan, width, height);
    goal = { x: (offsetX - width / 2) / scale, z: (height * MIDDLE - offsetY) / scale };
  };
  pause.onclick = () => menu.send({ type: 'menu.pause' });

  return {
    activate() {
      container.append(root);
      unsubscribe = menu.subscribe(followMenu);
    },
    dispose() {
      unsubscribe?.();
      stopFrames?.();
      root.remove();
    },
  };
}
