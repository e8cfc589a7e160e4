import { isObject } from '../../machines/core/objects.ts';

const MAX_NAMED = 5;
/** This is deeper than any format allows, so a value that reaches it is most likely circular. */
const MAX_DEPTH = 1000;

/**
 * Names the kind of a value that JSON cannot hold, such as `Map` or `NaN`. It does not look at
 * children.
 */
function lossOf(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === 'bigint' || typeof value === 'symbol' || typeof value === 'function')
    return typeof value;
  if (!isObject(value) || value.constructor === Object || 'toJSON' in value) return undefined;
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return kind === 'Object' ? undefined : kind;
}

/**
 * This check is far quicker than a replacer, so the replacer runs only for a save that loses
 * something.
 */
function isLossless(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return lossOf(value) === undefined;
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(value)) return value.every((item) => isLossless(item, depth + 1));
  if (lossOf(value) !== undefined) return false;
  for (const key in value) if (!isLossless(value[key as keyof object], depth + 1)) return false;
  return true;
}

function pathTo(parent: string, holder: unknown, key: string) {
  if (Array.isArray(holder)) return `${parent}[${key}]`;
  return parent && key ? `${parent}.${key}` : parent + key;
}

/**
 * `JSON.stringify` that stores all it can, and names each value that it cannot hold by its path
 * from `root`. A BigInt is stored as a string of its digits, and a circle is cut with null.
 */
export function stringify(value: unknown, root: string, onLoss: (error: Error) => void): string {
  if (isLossless(value)) return JSON.stringify(value);
  const losses: string[] = [];
  const ancestors: { holder: unknown; path: string }[] = [];

  const text = JSON.stringify(value, function (this: unknown, key, item: unknown) {
    while (ancestors.length > 0 && ancestors.at(-1)?.holder !== this) ancestors.pop();
    const path = pathTo(ancestors.at(-1)?.path ?? root, this, key);
    const isCircle = typeof item === 'object' && ancestors.some(({ holder }) => holder === item);
    const loss = isCircle ? 'circular' : lossOf(item);
    if (loss) losses.push(`${path} (${loss})`);
    if (isCircle) return null;
    if (typeof item === 'object') ancestors.push({ holder: item, path });
    return typeof item === 'bigint' ? String(item) : item;
  });

  if (losses.length > 0) {
    const more = losses.length > MAX_NAMED ? ` and ${losses.length - MAX_NAMED} more` : '';
    const named = losses.slice(0, MAX_NAMED).join(', ');
    onLoss(new TypeError(`JSON cannot hold ${named}${more}. The rest of the save is stored.`));
  }
  return text;
}
