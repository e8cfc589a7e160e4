/** A place on the floor, in the game's units. `z` runs up the screen. */
export interface Point {
  x: number;
  z: number;
}

export interface Piece extends Point {
  name: string;
  hue: number;
  label: HTMLCanvasElement;
}

export interface Plan {
  /** The walls are this far from the middle. */
  reach: number;
  pieces: Piece[];
  /** `heading` is in degrees, clockwise from up. */
  player: Point & { heading: number };
}

export interface Work {
  signal: AbortSignal;
  onProgress(part: number): void;
}

/** How far down the canvas the middle of the room is. The HUD takes the top. */
export const MIDDLE = 0.56;
const LABEL_HEIGHT = 48;
const BATCH = 8;
/** Each label is a canvas, and a huge save has more kinds of item than could ever be read. */
const MAX_LABEL_LENGTH = 24;

function drawLabel(name: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const font = `${LABEL_HEIGHT * 0.7}px system-ui, sans-serif`;
  context.font = font;
  Object.assign(canvas, {
    width: Math.ceil(context.measureText(name).width) + 1,
    height: LABEL_HEIGHT,
  });
  Object.assign(context, { font, fillStyle: '#d5dbe7', textBaseline: 'middle' });
  context.fillText(name, 0, LABEL_HEIGHT / 2);
  return canvas;
}

/** Gives each kind of item its colour and its label, a few at a time so that the bar can move. */
export async function preparePieces(
  items: (Point & { name: string })[],
  { signal, onProgress }: Work,
) {
  const labels = new Map<string, HTMLCanvasElement>();
  const pieces: Piece[] = [];
  const batch = Math.max(BATCH, Math.ceil(items.length / 50));
  for (const item of items) {
    if (pieces.length % batch === 0) {
      onProgress(pieces.length / items.length);
      await new Promise((resume) => setTimeout(resume));
      signal.throwIfAborted();
    }
    const name = item.name.slice(0, MAX_LABEL_LENGTH);
    const label = labels.get(name) ?? drawLabel(name);
    labels.set(name, label);
    const hue = [...name.slice(0, 3)].reduce((sum, char) => sum * 31 + char.charCodeAt(0), 0) % 360;
    pieces.push({ ...item, hue, label });
  }
  onProgress(1);
  return pieces;
}

/** Pixels to a unit, for a canvas of this size. */
export const scaleOf = ({ reach }: Plan, width: number, height: number) =>
  Math.min(width * 0.94, height * 0.82) / (2 * reach);

function drawFloor(context: CanvasRenderingContext2D, { reach }: Plan, grid: boolean) {
  context.fillStyle = '#141a27';
  context.fillRect(-reach, -reach, 2 * reach, 2 * reach);
  Object.assign(context, { strokeStyle: '#222c41', lineWidth: reach / 300 });
  context.beginPath();
  for (let line = -reach; grid && line <= reach; line += reach / 10) {
    context.rect(-reach, line, 2 * reach, 0);
    context.rect(line, -reach, 0, 2 * reach);
  }
  context.stroke();
  Object.assign(context, { strokeStyle: '#56658a', lineWidth: reach / 60 });
  context.strokeRect(-reach, -reach, 2 * reach, 2 * reach);
}

/** Labels that would overlap are left out, those farthest from the player first. */
function drawLabels(
  context: CanvasRenderingContext2D,
  { pieces, player, reach }: Plan,
  height: number,
) {
  const distance = ({ x, z }: Point) => Math.hypot(x - player.x, z - player.z);
  const drawn: { x: number; y: number; width: number }[] = [];
  for (const piece of pieces.toSorted((a, b) => distance(a) - distance(b)).slice(0, 200)) {
    const width = (piece.label.width / LABEL_HEIGHT) * height;
    const x = piece.x + width > reach * 0.9 ? piece.x - width - reach / 30 : piece.x + reach / 30;
    const y = -piece.z - height / 2;
    if (
      drawn.some(
        (other) =>
          Math.abs(other.y - y) < height && x < other.x + other.width && other.x < x + width,
      )
    )
      continue;
    drawn.push({ x, y, width });
    context.drawImage(piece.label, x, y, width, height);
  }
}

export interface Look {
  grid: boolean;
  labels: boolean;
  playerColour: string;
  /** Draws over the floor and under the items, in the room's units. */
  decorations: Set<(context: CanvasRenderingContext2D, plan: Plan) => void>;
}

export function drawPlan(canvas: HTMLCanvasElement, plan: Plan, look: Look, pieceScale = 1) {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const { width, height, clientHeight } = canvas;
  const { reach, pieces, player } = plan;
  const scale = scaleOf(plan, width, height);
  context.reset();
  context.setTransform(scale, 0, 0, scale, width / 2, height * MIDDLE);
  drawFloor(context, plan, look.grid);
  for (const decorate of look.decorations) decorate(context, plan);

  const size = (pieceScale * reach) / 26;
  for (const { x, z, hue } of pieces) {
    context.fillStyle = `hsl(${hue} 70% 64% / 0.9)`;
    context.fillRect(x - size / 2, -z - size / 2, size, size);
  }
  const readable = (15 * height) / (clientHeight || height) / scale;
  if (look.labels) drawLabels(context, plan, Math.max(readable, reach / 22));

  context.translate(player.x, -player.z);
  context.rotate((player.heading * Math.PI) / 180);
  context.scale(size, size);
  context.fillStyle = look.playerColour;
  context.fill(new Path2D('M0 -1.3 L0.95 1 L0 0.5 L-0.95 1 Z'));
}
