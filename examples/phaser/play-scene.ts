import type { Menu, MenuView } from 'menu-machines';
import type { PlayerView } from 'menu-machines/features';
import * as Phaser from 'phaser';
import type { Run } from './save-format.ts';
import { Scoop } from './scoop.ts';

export const WIDTH = 800;
export const HEIGHT = 600;
export const FONT = { fontFamily: 'system-ui, sans-serif', fontSize: 20, color: '#e8ecff' };

const FLOOR = HEIGHT - 40;
const TUTORIAL_STARS = 3;

/** Catch the stars and dodge the rocks, alone or together. Without a run it is the tutorial, which has no rocks. */
export class PlayScene extends Phaser.Scene {
  run: Run;
  scoops: Scoop[] = [];
  private readonly menu: Menu;
  private readonly isTutorial: boolean;
  private falling: Phaser.GameObjects.Image[] = [];
  private untilDrop = 0;
  private status!: Phaser.GameObjects.Text;

  constructor(menu: Menu, run: Run | undefined) {
    super('Play');
    this.menu = menu;
    this.isTutorial = !run;
    this.run = run ?? { name: '', score: 0, lives: 3, seconds: 0 };
  }

  create() {
    this.scoops = [0, 1].map(
      (player) => new Scoop(this, this.menu, player, (WIDTH * (player + 1)) / 3, FLOOR),
    );
    this.status = this.add.text(16, 14, '', { ...FONT, wordWrap: { width: WIDTH - 140 } });
    this.add
      .text(WIDTH - 16, 14, 'Pause', FONT)
      .setOrigin(1, 0)
      .setInteractive({ useHandCursor: true })
      .on('pointerup', () => this.menu.send({ type: 'menu.pause' }));
  }

  override update(_time: number, ms: number) {
    if (!this.menu.getView().hidden) return;
    const seconds = ms / 1000;
    this.run.seconds += seconds;
    this.steer(seconds);
    this.drop(seconds);
    this.falling = this.falling.filter((thing) => this.fall(thing, seconds));
    this.status.setText(this.describe());
  }

  private get inPlay() {
    return this.scoops.filter(({ visible }) => visible);
  }

  /** Players can join and leave on the pause menu. Each finger drags the scoop nearest to it. */
  private steer(seconds: number) {
    const view: MenuView & { players?: readonly (PlayerView | null)[] } = this.menu.getView();
    const joined = view.players ?? [];
    for (const scoop of this.scoops)
      scoop.setVisible(joined.some(Boolean) ? Boolean(joined[scoop.player]) : scoop.player === 0);
    const pointers = this.input.manager.pointers.filter(({ isDown }) => isDown);
    const nearestTo = ({ x }: { x: number }) =>
      this.inPlay.sort((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0];
    for (const scoop of this.inPlay)
      scoop.steer(seconds, pointers.find((pointer) => nearestTo(pointer) === scoop)?.x);
  }

  private drop(seconds: number) {
    this.untilDrop -= seconds;
    if (this.untilDrop > 0) return;
    this.untilDrop = Math.max(0.3, 0.9 - this.run.score / 100);
    const kind = !this.isTutorial && Math.random() < 0.35 ? 'rock' : 'star';
    this.falling.push(this.add.image(Phaser.Math.Between(40, WIDTH - 40), 70, kind));
  }

  /** Returns whether the thing is still in the air. */
  private fall(thing: Phaser.GameObjects.Image, seconds: number): boolean {
    thing.y += (200 + this.run.score * 4) * seconds;
    thing.angle += 90 * seconds;
    const isCaught =
      Math.abs(thing.y - FLOOR) < 24 && this.inPlay.some(({ x }) => Math.abs(thing.x - x) < 56);
    if (!isCaught && thing.y < HEIGHT + 20) return true;
    if (isCaught && thing.texture.key === 'star') this.run.score++;
    else if (isCaught) this.crash();
    thing.destroy();
    return false;
  }

  private crash() {
    this.cameras.main.shake(150, 0.01);
    if (--this.run.lives > 0) return;
    const lines = [`Stars caught: ${this.run.score}`];
    if (this.run.score > 0) this.menu.send({ type: 'score.submit', score: this.run.score });
    // A run that is lost starts over, and does not go back to where it was loaded.
    Object.assign(this.run, { lives: 3, score: 0 });
    this.menu.send({ type: 'level.lose', lines, keepState: true });
  }

  private describe(): string {
    const { score, lives } = this.run;
    if (!this.isTutorial) return `Stars ${score}   Lives ${lives}`;
    const { labelOf } = this.menu.controls;
    if (score >= TUTORIAL_STARS)
      return `That is all there is to it. Press ${labelOf('menu.pause')} to leave.`;
    return `Move with ${labelOf('left')} and ${labelOf('right')}, dash with ${labelOf('dash')}. Catch ${TUTORIAL_STARS - score} more.`;
  }
}
