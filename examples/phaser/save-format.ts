import { MenuError, type SaveFormat } from 'menu-machines';

export interface Run {
  name: string;
  score: number;
  lives: number;
  seconds: number;
}

const MAGIC = 'star-scoop 1';

/** Three lines: the format and its version, the name, and the numbers. */
function parse(text: string): Run {
  const [magic, name, numbers] = text.trimStart().split(/\r?\n/);
  if (magic !== MAGIC) throw new MenuError('not-a-save', { oldest: 1 });
  const match = /^(\d+) (\d+) (\d+)\.\s*$/.exec(numbers ?? '');
  if (name === undefined || !match) throw new MenuError('cut-short');
  return { name, score: Number(match[1]), lives: Number(match[2]), seconds: Number(match[3]) };
}

const summaryOf = ({ name, seconds }: Run) => ({
  name,
  scene: 'Play',
  playtime: seconds,
  hardcore: false,
  sign: '',
});

const write = ({ name, score, lives, seconds }: Run) =>
  new Blob([`${MAGIC}\n${name.replace(/\s/g, ' ')}\n${score} ${lives} ${Math.floor(seconds)}.\n`]);

export const runFormat: SaveFormat<Run> = {
  extension: '.scoop',
  maxFileBytes: 2 ** 20,
  write,
  create: (name) => ({ name, score: 0, lives: 3, seconds: 0 }),
  summarise: (head, isWholeFile) =>
    isWholeFile ? summaryOf(parse(new TextDecoder().decode(head))) : undefined,
  rename: async (data, name) => write({ ...parse(await data.text()), name }),
  async validate(data) {
    parse(await data.text());
    return data;
  },
  async read(data) {
    const save = parse(await data.text());
    return { save, summary: summaryOf(save) };
  },
};
