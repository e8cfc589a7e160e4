import { type InputFrame, type Text, type Translate, t } from 'menu-machines';
import type { Buses, Display } from 'menu-machines/browser';
import { createBoard } from './board.ts';
import { createHud, watchSwipes } from './hud.ts';
import { LEVELS, MAPS } from './levels.ts';
import {
  ALL_DIRECTIONS,
  type Direction,
  fateOf,
  gemsLeft,
  type Run,
  roll,
  solve,
  startOf,
} from './rules.ts';
import { createSky, type Quality } from './sky.ts';
import { effects } from './sounds.ts';

const HINT_PRICE = 3;
/** In lengths of a roll: how long the cube rests on the goal, or falls, before the level is over. */
const LAST_PART = 4;

/** All that the game knows of its menu. */
export interface Host {
  display: Display;
  buses: Buses;
  translate: Translate;
  poll(): InputFrame;
  isStill(): boolean;
  isPaused(): boolean;
  isMirrored(): boolean;
  /** The menu's touch controls are showing. */
  isTouched(): boolean;
  showPrompt(action: string, node: Element): void;
  getSettings(): Quality & { Quick: boolean };
  pause(): void;
  tell(text: Text): void;
  /** Resolves with nothing where the player gets no hint. */
  buyHint(): Promise<'paid' | 'free' | undefined>;
  onWin(moves: number): void;
  onFall(gemsLeft: number): void;
}

export interface Game {
  start(level: string, saved?: Run): void;
  end(): void;
  getRun(): Run;
  describe(): string;
  draw(): HTMLCanvasElement;
}

function setUp(level: string, saved?: Run) {
  const map = MAPS[level];
  if (!map) throw new Error(`There is no level "${level}".`);
  const run = saved ?? startOf(map);
  return { map, run, from: run, part: 1, board: createBoard(map, run), wishes: [] as Direction[] };
}

/** Roll the cube over every gem, and then to the green tile. With no level it is the menu's backdrop. */
export function createGame(host: Host): Game {
  const sky = createSky(host.display);
  const showHud = createHud(host, { hint, 'menu.pause': host.pause });
  const backdrop = setUp(LEVELS.at(-1) ?? '');
  let now = backdrop;
  let turn = 0;

  const describe = () =>
    [t('moves', { count: now.run.moves }), t('gems', { count: gemsLeft(now.map, now.run) })]
      .map(host.translate)
      .join(' · ');

  function draw() {
    const aside = host.isMirrored() ? -0.2 : 0.2;
    return now === backdrop
      ? sky.draw(now.board, host.getSettings(), turn, aside)
      : sky.draw(now.board, host.getSettings(), 0.15, 0);
  }

  async function hint() {
    const [next] = solve(now.map, now.run) ?? [];
    if (!next) return host.tell(t('hint.none'));
    const deal = await host.buyHint();
    if (!deal) return;
    if (deal === 'paid') now.run = { ...now.run, moves: now.run.moves + HINT_PRICE };
    host.tell(t('hint.next', { direction: host.translate(t(`action.${next}`)) }));
  }

  function land() {
    const fate = fateOf(now.map, now.run);
    const hasGem = gemsLeft(now.map, now.run) < gemsLeft(now.map, now.from);
    effects[fate !== 'rolling' ? fate : hasGem ? 'gem' : 'roll'](host.buses.effects);
  }

  function play(seconds: number, { wasPressed }: InputFrame) {
    now.wishes.push(...ALL_DIRECTIONS.filter(wasPressed));
    if (wasPressed('hint')) void hint();
    const [before, fate] = [now.part, fateOf(now.map, now.run)];
    now.part += seconds / (host.getSettings().Quick ? 0.08 : 0.17);
    if (before < 1 && now.part >= 1) land();
    if (fate === 'won' && now.part > LAST_PART) host.onWin(now.run.moves);
    if (fate === 'fallen' && now.part > LAST_PART) host.onFall(gemsLeft(now.map, now.run));
    const direction = fate === 'rolling' && now.part >= 1 && now.wishes.shift();
    if (direction)
      Object.assign(now, { from: now.run, run: roll(now.map, now.run, direction), part: 0 });
  }

  watchSwipes(sky.canvas, (direction) => now.wishes.push(direction));
  host.display.runFrames((seconds) => {
    const isPlaying = now !== backdrop && !host.isPaused();
    const input = host.poll();
    if (isPlaying) play(seconds, input);
    turn += host.isStill() ? 0 : seconds * 0.1;
    now.board.pose(now.from, now.run, now.part, fateOf(now.map, now.run) === 'fallen', seconds);
    showHud(isPlaying ? describe() : undefined, host.isTouched());
    draw();
  });

  return {
    start(level, saved) {
      now = setUp(level, saved);
    },
    end() {
      now = backdrop;
    },
    // A save must not hold a cube that is in the air.
    getRun: () => (fateOf(now.map, now.run) === 'fallen' ? now.from : now.run),
    describe,
    draw,
  };
}
