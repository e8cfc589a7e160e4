import type { GameInput, Menu } from 'menu-machines';
import { drawPrompt } from 'menu-machines/browser';
import * as Phaser from 'phaser';

const SPEED = 380;
const MARGIN = 48;
const TINTS = [0xffffff, 0xffb070];

/** One player's scoop, with the icon of their Dash on it. */
export class Scoop extends Phaser.GameObjects.Container {
  readonly player: number;
  private readonly menu: Menu;
  private readonly controls: GameInput;
  private readonly prompt: Phaser.Textures.CanvasTexture | null;
  private shownLabel = '';

  constructor(scene: Phaser.Scene, menu: Menu, player: number, x: number, y: number) {
    super(scene, x, y);
    const key = `dash${player}`;
    if (scene.textures.exists(key)) scene.textures.remove(key);
    this.player = player;
    this.menu = menu;
    this.controls = menu.controls.of(player);
    this.prompt = scene.textures.createCanvas(key, 96, 20);
    this.add([scene.add.image(0, 0, 'scoop').setTint(TINTS[player]), scene.add.image(0, 28, key)]);
    scene.add.existing(this);
  }

  /** `towards` is the place of a pointer that is dragging this scoop. */
  steer(seconds: number, towards = this.x) {
    const { isDown, value } = this.controls;
    const direction =
      value('right') - value('left') || Phaser.Math.Clamp((towards - this.x) / 20, -1, 1);
    const x = this.x + direction * SPEED * (isDown('dash') ? 2 : 1) * seconds;
    this.x = Phaser.Math.Clamp(x, MARGIN, this.scene.scale.width - MARGIN);
    this.showPrompt();
  }

  private showPrompt() {
    const { prompt, menu, player } = this;
    const label = this.controls.labelOf('dash');
    if (!prompt || label === this.shownLabel) return;
    this.shownLabel = label;
    // The first drawing gives the icon's width, by which the second is centred.
    const width = drawPrompt(menu, 'dash', prompt.context, { player, height: prompt.height });
    prompt.clear();
    drawPrompt(menu, 'dash', prompt.context, {
      player,
      height: prompt.height,
      x: (prompt.width - width) / 2,
    });
    prompt.refresh();
  }
}
