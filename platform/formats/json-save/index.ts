import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import type { Work } from '../../../machines/core/ports.ts';
import type { SceneId } from '../../../machines/features/loading/loading.types.ts';
import { copyState } from '../../../machines/features/saves/copy-state.ts';
import type { SaveFormat, SaveSummary } from '../../../machines/features/saves/save-format.ts';
import { withMember } from '../json-scanner.ts';
import { type Limits, withDefaultLimits } from '../limits.ts';
import { stringify } from '../stringify.ts';
import { createTextFeeder, feedFile } from '../text-reader.ts';
import { createParser, FORMAT, summaryOf, VERSION } from './parser.ts';

export interface JsonSave<Data = unknown> extends Partial<SaveSummary> {
  name: string;
  scene: SceneId;
  /** The game's own. In a new game, the values of the New game page. */
  data: Data;
}

/** A file may lack a name or a scene. A scene that gives neither has given only its data. */
function textOf(save: JsonSave, onLoss: (error: Error) => void): string {
  const { data, ...header } = { ...save };
  const field = (['name', 'scene'] as const).find((needed) => header[needed] === undefined);
  if (field) throw new MenuError('wrong-type', { field, expected: 'string' });
  return stringify({ format: FORMAT, version: VERSION, ...header, data }, '', onLoss);
}

const write = /* @__PURE__ */ Object.assign(
  (save: JsonSave) => new Blob([textOf(save, console.error)]),
  {
    inPieces(save: JsonSave, onLoss: (error: Error) => void) {
      const text = textOf(save, onLoss);
      return async () => new Blob([text]);
    },
  },
);

/** Saves as one JSON object, for any game. New games start in `scene`, by default `Game`. */
export function jsonSave<Data = unknown>(
  options: { scene?: SceneId; extension?: string } & Partial<Limits> = {},
): SaveFormat<JsonSave<Data>> {
  const { scene = 'Game', extension = '.json' } = options;
  const limits = withDefaultLimits(options);

  async function check(data: Blob, work?: Work) {
    const parser = createParser(limits);
    await feedFile(data, parser, limits, work);
    return parser.end();
  }

  async function readText(data: Blob, work?: Work) {
    let text = '';
    const parser = createParser(limits, (piece) => {
      text += piece;
    });
    await feedFile(data, parser, limits, work);
    return { summary: parser.end(), text };
  }

  return {
    extension,
    maxFileBytes: limits.maxFileBytes,
    summarise(head, isWholeFile) {
      const parser = createParser(limits);
      createTextFeeder(parser).feed(head);
      if (isWholeFile) return parser.end();
      return parser.hasHeader() ? summaryOf(parser.fields) : undefined;
    },
    summariseWhole: check,
    async validate(data, work) {
      await check(data, work);
      return data;
    },
    async read(data, work) {
      const { summary, text } = await readText(data, work);
      const { format: _format, version: _version, ...save } = JSON.parse(text);
      return { save: { ...save, ...summary }, summary };
    },
    write,
    copy: (save) => copyState(save, true),
    moveTo: (save, scene) => ({ ...save, scene }),
    create: (name, data) => ({ name, scene, data: data as Data }),
    rename: async (data, name) =>
      new Blob([withMember((await readText(data)).text, 'name', JSON.stringify(name))]),
  };
}
