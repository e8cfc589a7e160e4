import { type ElementView, followLines, type Lines, type Menu } from 'menu-machines';
import * as Phaser from 'phaser';
import { FONT, HEIGHT, WIDTH } from './play-scene.ts';

const LEFT = 120;
const TOP = 116;
const LINE = 44;
const GAP = 6;
const MAX_LINES = 10;
const [ACCENT, SURFACE] = [0x6ee7ff, 0x1a2147];
const PASSIVE = ['text', 'progress'];
const STEPPED = ['slider', 'option', 'tabs'];

interface Cell {
  x: number;
  y: number;
  width: number;
}

function captionOf(
  { type, label, description, valueText }: ElementView,
  isFocused: boolean,
): string {
  const name = description ? `${label} · ${description}` : label.replace('\n', ' ');
  if (STEPPED.includes(type)) return `${type === 'tabs' ? '' : `${name}   `}‹  ${valueText}  ›`;
  if (valueText === undefined || type === 'progress') return name;
  return `${name}:  ${valueText}${isFocused && type === 'textInput' ? '_' : ''}`;
}

/** Draws whatever the menu holds. It knows no page by name. */
export class MenuScene extends Phaser.Scene {
  private readonly menu: Menu;
  private controls: { box: Phaser.GameObjects.Rectangle; element: ElementView }[] = [];

  constructor(menu: Menu) {
    super('Menu');
    this.menu = menu;
  }

  create() {
    this.events.once(
      'destroy',
      followLines(
        this.menu,
        () => MAX_LINES,
        (lines) => this.draw(lines),
      ),
    );
    this.input.on('pointermove', this.point, this).on('pointerdown', this.press, this);
    this.input.on('wheel', (_pointer: unknown, _over: unknown, _dx: number, dy: number) =>
      this.menu.send({ type: 'input.intent', intent: dy > 0 ? 'down' : 'up' }),
    );
  }

  private draw({ title, lines, hasAbove, hasBelow }: Lines) {
    const view = this.menu.getView();
    for (const child of [...this.children.list]) child.destroy();
    this.controls = [];
    if (!view.ready || view.hidden) return;
    this.add.rectangle(0, 0, WIDTH, HEIGHT, 0x070a18, 0.9).setOrigin(0).setName(view.page.id);
    this.write(
      title,
      { x: 20, y: 44, width: WIDTH - 40 },
      { fontSize: 36, fontStyle: 'bold', color: '#ffd966' },
    );
    lines.forEach((line, row) => {
      const width = (WIDTH - 2 * LEFT + GAP) / line.length;
      line.forEach((element, column) => {
        this.drawElement(
          element,
          { x: LEFT + column * width, y: TOP + row * LINE, width: width - GAP },
          element.id === view.focus,
        );
      });
    });
    const hints = view.hints.map(({ control, label }) => `${control}: ${label}`);
    const footer = [hasAbove ? '▲' : '', ...hints, hasBelow ? '▼' : ''].join('     ');
    this.write(
      footer,
      { x: 0, y: HEIGHT - LINE, width: WIDTH },
      { fontSize: 15, color: '#9aa5d6' },
    );
  }

  private write(
    text: string,
    { x, y, width }: Cell,
    style: Phaser.Types.GameObjects.Text.TextStyle,
  ) {
    const node = this.add
      .text(x + width / 2, y + (LINE - GAP) / 2, text, { ...FONT, ...style })
      .setOrigin(0.5);
    return node.setScale(Math.min(1, (width - 12) / node.width));
  }

  private drawElement(element: ElementView, cell: Cell, isFocused: boolean) {
    const { id, type, value, disabled, selected, variant } = element;
    const box = (width: number, colour: number) =>
      this.add.rectangle(cell.x, cell.y, width, LINE - GAP, colour).setOrigin(0);
    if (type === 'progress') box((cell.width * Number(value)) / 100, 0x33409a);
    if (!PASSIVE.includes(type)) {
      const control = box(cell.width, isFocused ? ACCENT : SURFACE);
      if (!disabled) this.controls.push({ box: control.setName(id), element });
    }
    const caption = (selected ? '● ' : '') + captionOf(element, isFocused);
    this.write(caption, cell, {
      color: isFocused ? '#070a18' : variant === 'marked' ? '#ffd966' : FONT.color,
    }).setAlpha(disabled ? 0.5 : 1);
  }

  /** Phaser takes a frame to see new objects, and a tap's move and press can fall in one. */
  private controlAt({ x, y }: Phaser.Input.Pointer) {
    return this.controls.find(({ box }) => box.getBounds().contains(x, y));
  }

  private point(pointer: Phaser.Input.Pointer) {
    const id = this.controlAt(pointer)?.element.id;
    this.input.setDefaultCursor(id ? 'pointer' : 'default');
    if (id) this.menu.send({ type: 'element.focus', id });
  }

  private press(pointer: Phaser.Input.Pointer) {
    const control = this.controlAt(pointer);
    if (!control) return;
    const { id, type } = control.element;
    const by = pointer.x < control.box.getCenter().x ? -1 : 1;
    this.menu.send(
      STEPPED.includes(type) ? { type: 'element.step', id, by } : { type: 'element.press', id },
    );
  }
}
