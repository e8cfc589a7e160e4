import { copyState } from '../../../machines/core/copy-state.ts';
import type { JsonObject } from '../../../machines/core/json.ts';
import type { Work } from '../../../machines/core/ports.ts';
import type { SaveFormat } from '../../../machines/features/saving/format/index.ts';
import { withDefaultLimits } from '../limits.ts';
import { type Adopt, mayBeOld, readOld } from './adopt.ts';
import { checkRules, type DataRules, openData } from './game-data.ts';
import { type DataNote, noteIn, VERSION_WITH_DATA_NOTE } from './parser.ts';
import { type JsonSave, type PlainOptions, plainJsonSave, textOf, writerOf } from './plain.ts';

export type { JsonSave };

/** For `jsonSave`. */
export interface JsonSaveOptions<Data = unknown> extends PlainOptions, DataRules<Data> {
  /**
   * Makes a new game's data from the New game page's values. By default those values are the data.
   */
  newData?(values: JsonObject): NoInfer<Data>;
  /**
   * Converts the text of a save from before the game had this menu. Return `{ data }`, optionally
   * with `name`, `scene`, `playtime` and `detail`. Return nothing or throw to refuse the text.
   */
  adopt?: Adopt;
}

/** A save's own `$data` overrides the note that the game's options would give it. */
type Noted = JsonSave & { $data?: DataNote };

/**
 * Saves as one JSON object, for any game.
 *
 * @example
 * jsonSave({ scene: 'Level 1', migrations: [(data) => ({ ...data, lives: 3 })], schema });
 */
export function jsonSave<Data = unknown>(
  options?: JsonSaveOptions<Data>,
): SaveFormat<JsonSave<Data>>;

export function jsonSave(options: JsonSaveOptions = {}): SaveFormat<JsonSave> {
  checkRules(options);
  const { migrations = [], schema, codec, newData, adopt } = options;
  const known = { version: migrations.length || undefined, encoded: codec && true };
  const plain = plainJsonSave(options, known);

  const write = writerOf((given: Noted, onLoss) => {
    if (given && !('data' in Object(given)) && !('format' in Object(given)))
      throw new TypeError("A scene's save() must return the whole save, as in { ...save, data }.");
    const { $data, data: own, ...save } = given ?? {};
    const note = { ...known, ...$data };
    const version = (note.version || note.encoded) && { version: VERSION_WITH_DATA_NOTE };
    const data = codec ? codec.encode(own) : own;
    return textOf(
      { ...save, ...version, ...((version || note.isNew) && { $data: note }), data },
      onLoss,
    );
  });

  async function read(file: Blob, work?: Work) {
    const { save, summary } = await plain.read(file, work);
    const { $data, data, ...header }: Noted = save;
    return { summary, save: { ...header, data: await openData(data, noteIn({ $data }), options) } };
  }

  /**
   * Validates by reading, so that a file that would fail to load is refused before it is stored.
   */
  const check: SaveFormat['validate'] =
    schema || codec || known.version
      ? (file, work) => read(file, work).then(() => file)
      : plain.validate;

  async function validate(file: Blob, work?: Work) {
    try {
      return await check(file, work);
    } catch (refusal) {
      if (!adopt || !(await mayBeOld(file, refusal))) throw refusal;
      const { scene = plain.create('', {}).scene, ...old } = await readOld(
        file,
        adopt,
        withDefaultLimits(options),
      );
      return check(write({ ...old, scene, $data: { version: 0 } }), work);
    }
  }

  return {
    ...plain,
    ...(adopt && { adopts: true }),
    read,
    write,
    validate,
    copy: ({ data, ...header }) => ({
      ...copyState(header, true),
      data: codec ? codec.decode(codec.encode(data)) : copyState(data, true),
    }),
    create(name, values) {
      const save = plain.create(name, values);
      if (newData) return { ...save, data: newData(values) };
      return schema || known.version ? { ...save, $data: { isNew: true } } : save;
    },
  };
}
