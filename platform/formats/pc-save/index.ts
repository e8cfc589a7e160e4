import { bytesOf } from '../../../machines/core/bytes.ts';
import { copyState } from '../../../machines/core/copy-state.ts';
import type { Work } from '../../../machines/core/ports.ts';
import type { SaveFormat, SaveSummary } from '../../../machines/features/saving/format/index.ts';
import { withMember } from '../json-scanner.ts';
import { type Limits, withDefaultLimits } from '../limits.ts';
import { createTextFeeder, feedFile } from '../text-reader.ts';
import { headerOnFirstLine } from './first-line.ts';
import { type PcHeader, ZERO_HEADER } from './header.ts';
import { PcParser } from './parser.ts';
import type { PcBody, PcSave } from './pc-save.types.ts';
import { maskedBlob, onOneLine, write } from './write.ts';

export type { PcBody, PcHeader, PcSave };

/** For `pcSave`. */
export interface PcSaveOptions extends Partial<Limits> {
  /** The scene index of room 0. A save loads this index plus its `room`. By default 3. */
  startRoomSceneIndex?: number;
  /** By default 4. */
  roomCount?: number;
  /** By default 1.7.0. */
  oldestVersion?: string;
}

const NEW_GAME = { version: '1.8.0', coin: 2000, temperature: 20 };

/** The `.pc` saves of PC Simulator. */
export function pcSave(options: PcSaveOptions = {}): SaveFormat<PcSave> {
  const { startRoomSceneIndex = 3, roomCount = 4, oldestVersion = '1.7.0' } = options;
  const rules = { ...withDefaultLimits(options), roomCount, oldestVersion };

  const summaryOf = ({ roomName, room, hardcore, playtime, sign }: PcHeader): SaveSummary => ({
    name: roomName,
    scene: startRoomSceneIndex + room,
    hardcore,
    playtime,
    sign,
  });

  async function parse(data: Blob, onBody: (text: string) => void, work?: Work) {
    const parser = new PcParser(rules, onBody);
    await feedFile(data, parser, rules, work);
    return { header: parser.end(), headerText: parser.headerText, isNative: parser.isNative };
  }

  /**
   * Converts a file to the form that the game can read, and gives the header's text in that form.
   */
  async function toNative(data: Blob, work?: Work) {
    const { headerText, isNative } = await parse(data, () => {}, work);
    if (isNative) return { native: data, headerText };
    // Only a file that needs converting is read again, so the usual file is never held in memory.
    const parts = [maskedBlob(`${onOneLine(headerText)}\n`)];
    await parse(data, (text) => parts.push(maskedBlob(text)), { signal: work?.signal });
    return { native: new Blob(parts), headerText: onOneLine(headerText) };
  }

  return {
    extension: '.pc',
    maxFileBytes: rules.maxFileBytes,

    summarise(head, isWholeFile) {
      const usual = !isWholeFile && headerOnFirstLine(head, rules);
      if (usual) return summaryOf(usual);
      const parser = new PcParser(rules);
      createTextFeeder(parser).feed(head);
      const header = parser.header ?? (isWholeFile ? parser.end() : undefined);
      return header && summaryOf(header);
    },

    validate: async (data, work) => (await toNative(data, work)).native,

    async read(data, work) {
      let body = '';
      const { header, headerText } = await parse(
        data,
        (text) => {
          body += text;
        },
        work,
      );
      const save = {
        header,
        body: body ? JSON.parse(body) : null,
        source: { header: headerText, body },
      };
      return { save, summary: summaryOf(header) };
    },

    write,

    copy: (save) => copyState(save, true),

    moveTo(save, scene) {
      const room = Number(scene) - startRoomSceneIndex;
      const isRoom = Number.isInteger(room) && room >= 0 && room < roomCount;
      return isRoom ? { ...save, header: { ...save.header, room } } : save;
    },

    create(roomName, { room = 0, gravity = true, hardcore = false }) {
      const header = { ...ZERO_HEADER, ...NEW_GAME, roomName, room, gravity, hardcore };
      return { header: header as PcHeader, body: null };
    },

    async rename(data, name) {
      const { native, headerText } = await toNative(data);
      const [firstByte] = await bytesOf(native.slice(0, 1));
      const markLength = firstByte === 0xef ? 3 : 0;
      const renamed = maskedBlob(withMember(headerText, 'roomName', JSON.stringify(name)));
      const rest = native.slice(markLength + maskedBlob(headerText).size);
      const result = new Blob([native.slice(0, markLength), renamed, rest]);
      // A name can push the header over its limit.
      createTextFeeder(new PcParser(rules)).feed(await bytesOf(renamed));
      return result;
    },
  };
}
