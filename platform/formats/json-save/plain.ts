import { copyState } from '../../../machines/core/copy-state.ts';
import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { isPlain, isSame } from '../../../machines/core/objects.ts';
import type { Work } from '../../../machines/core/ports.ts';
import type { SceneId } from '../../../machines/features/play/loading/index.ts';
import type { SaveFormat, SaveSummary } from '../../../machines/features/saving/format/index.ts';
import { blobOf } from '../../blobs.ts';
import { withMember } from '../json-scanner.ts';
import { type Limits, withDefaultLimits } from '../limits.ts';
import { stringify } from '../stringify.ts';
import { createTextFeeder, feedFile } from '../text-reader.ts';
import { createParser, type DataNote, FORMAT, VERSION } from './parser.ts';

/** A save of `jsonSave()`. `data` is the game's own. */
export interface JsonSave<Data = unknown> extends Partial<Omit<SaveSummary, 'levels'>> {
  name: string;
  scene: SceneId;
  /** The game's state. In a new game, it holds the values of the New game page. */
  data: Data;
}

export interface PlainOptions extends Partial<Limits> {
  /** The scene in which a new game starts. By default `Game`. */
  scene?: SceneId;
  /** The extension of the save files, with its dot. By default `.json`. */
  extension?: string;
}

type OnLoss = (error: Error) => void;

const DATA = ',"data":';
const ABSENT = { hardcore: false, sign: '' };
const STAMP = { name: '', playtime: 0, $picture: '' };

/**
 * Reading tolerates a missing name or scene, but writing does not: it usually means that a scene
 * returned only its data instead of a whole save.
 */
export function textOf(save: JsonSave & { $picture?: string }, onLoss: OnLoss): string {
  const { data, $picture, ...header } = save ?? {};
  const field = (['name', 'scene'] as const).find((needed) => header[needed] === undefined);
  if (field) throw new MenuError('wrong-type', { field, expected: 'string' });
  return stringify({ format: FORMAT, version: VERSION, ...header, $picture, data }, '', onLoss);
}

export const writerOf = <Save>(asText: (save: Save, onLoss: OnLoss) => string) =>
  Object.assign((save: Save) => new Blob([asText(save, console.error)]), {
    asText,
    inPieces(save: Save, onLoss: OnLoss) {
      const text = asText(save, onLoss);
      return () => blobOf(text);
    },
  });

/**
 * The parts of a file that count as progress. Throws unless `data` comes last, as the menu writes
 * it.
 */
async function progressIn(file: Blob) {
  const text = await file.text();
  const end = text.indexOf(DATA);
  const { $data, ...header } = JSON.parse(`${text.slice(0, end)}}`);
  return [{ ...ABSENT, ...header, ...STAMP, version: $data?.version ?? 0 }, text.slice(end)];
}

/**
 * The format for data that is stored as it is. `known` gives the newest data version that the game
 * can read, and whether it has a codec.
 */
export function plainJsonSave(
  options: PlainOptions = {},
  known: DataNote = {},
): SaveFormat<JsonSave> {
  const { scene = 'Game', extension = '.json' } = options;
  const limits = withDefaultLimits(options);

  async function check(data: Blob, work?: Work, onText?: (text: string) => void) {
    const parser = createParser(limits, known, onText);
    await feedFile(data, parser, limits, work);
    return parser.end();
  }

  async function readText(data: Blob, work?: Work) {
    let text = '';
    const summary = await check(data, work, (piece) => {
      text += piece;
    });
    return { summary, text };
  }

  return {
    extension,
    maxFileBytes: limits.maxFileBytes,
    summarise(head, isWholeFile) {
      const parser = createParser(limits, known);
      createTextFeeder(parser).feed(head);
      return isWholeFile ? parser.end() : parser.header();
    },
    summariseWhole: check,
    async validate(data, work) {
      await check(data, work);
      return data;
    },
    async read(data, work) {
      const { summary, text } = await readText(data, work);
      const { format: _format, version: _version, $picture: _picture, ...save } = JSON.parse(text);
      const { levels: _levels, ...header } = summary;
      return { save: { ...save, ...header }, summary };
    },
    write: writerOf(textOf),
    copy: (save) => copyState(save, true),
    moveTo: (save, scene) => ({ ...save, data: save?.data, scene }),
    withLevels: (save, $levels) => ({ ...save, data: save?.data, $levels }),
    // An instance of the game's own class would not survive being spread.
    stamp: (save, { playtime, picture }) =>
      isPlain(save) ? { ...save, playtime: playtime(save.playtime), $picture: picture } : save,
    pictureIn: (head) => /"\$picture": ?"(.*?)"/.exec(new TextDecoder().decode(head))?.[1],
    isSameProgress: async (a, b) => isSame(await progressIn(a), await progressIn(b)),
    create: (name, data) => ({ name, scene, data }),
    rename: async (data, name) =>
      new Blob([withMember((await readText(data)).text, 'name', JSON.stringify(name))]),
  };
}
