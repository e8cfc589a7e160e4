// Written apart from the codec, straight from the format's description, so that each checks the other.

export function xor(text) {
  const pieces = [];
  // A call takes only so many arguments.
  for (let start = 0; start < text.length; start += 8192) {
    const units = new Uint16Array(Math.min(8192, text.length - start));
    for (let at = 0; at < units.length; at++) units[at] = text.charCodeAt(start + at) ^ 129;
    pieces.push(String.fromCharCode.apply(null, units));
  }
  return pieces.join('');
}
export const utf8 = (text) => new TextEncoder().encode(text);
export const masked = (text) => utf8(xor(text));
export const unmasked = (bytes) => xor(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));

export const headerOf = (fields = {}) => ({
  version: '1.8.0',
  roomName: 'Garage',
  coin: 120,
  room: 0,
  gravity: true,
  hardcore: false,
  playtime: 3725.5,
  temperature: 20,
  ac: false,
  light: true,
  sign: '',
  ...fields,
});

export const bodyOf = (items = 2) => ({
  playerData: { x: 1, y: 0, z: 2, ry: 90, rx: 0 },
  itemData: Array.from({ length: items }, (_, id) => ({
    spawnId: `Part ${id % 7}`,
    id,
    pos: { x: (id % 8) * 3 - 10, y: 0, z: Math.floor(id / 8) * 3 - 8 },
    rot: { x: 0, y: 0, z: 0, w: 1 },
    data: {},
  })),
  scene: {},
});

export const pcText = (fields, body = JSON.stringify(bodyOf())) =>
  `${JSON.stringify(headerOf(fields))}\n${body}`;
export const pcBytes = (fields, body) => masked(pcText(fields, body));
export const pcFile = (name, fields, body) => new File([pcBytes(fields, body)], name);

/** A save from before 1.7.0: a .NET BinaryFormatter string of `key=value` lines. */
export function legacyBytes() {
  const text = utf8('version=1.6.0\nroom-name=Old\ncoin=5');
  return Uint8Array.of(
    0,
    1,
    0,
    0,
    0,
    255,
    255,
    255,
    255,
    1,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    6,
    1,
    0,
    0,
    0,
    text.length,
    ...text,
    11,
  );
}

export const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

/** Every byte that a store holds, on all its shelves. */
export async function dump(store) {
  const files = {};
  for (const shelf of ['saves', 'previous', 'deleted']) {
    for (const { file } of await store.list(shelf)) {
      files[`${shelf}/${file}`] = await bytesOf((await store.read(shelf, file)).data);
    }
  }
  return files;
}
