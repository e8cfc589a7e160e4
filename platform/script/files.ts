// The files that lie beside the script. Each is a plain script, so it also loads from `file://`.

/** Where each file leaves its exports, under its name. The main one leaves its modules there. */
export const FILES_KEY = 'menu-machines.files';

export const fileNameOf = (name: string) => `menu-machines.${name}.js`;

const files: Record<string, unknown> = Reflect.get(globalThis, Symbol.for(FILES_KEY)) ?? {};
Reflect.set(globalThis, Symbol.for(FILES_KEY), files);

/** The script's own address is known only while it first runs. */
const base =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src || import.meta.url;

const fetches = new Map<string, Promise<unknown>>();

const fetchFile = (name: string) =>
  new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = new URL(fileNameOf(name), base || document.baseURI).href;
    script.onload = script.onerror = () => {
      script.remove();
      fetches.delete(name);
      // Some servers answer a missing file with the game's page, which loads without an error.
      if (files[name]) resolve(files[name]);
      else reject(new Error(`${fileNameOf(name)} did not load. Put it beside the menu's script.`));
    };
    document.head.append(script);
  });

/** Takes the place of `import()`, which fails on `file://` and in a sandboxed frame. */
export async function loadFile(name: string) {
  if (files[name]) return files[name];
  if (!fetches.has(name)) fetches.set(name, fetchFile(name));
  return fetches.get(name);
}

/** A function of a file that the game must load itself, since it is needed at once. */
export const fromFile =
  (name: string, exported: string) =>
  (...args: unknown[]): unknown => {
    if (files[name]) return Reflect.get(files[name], exported)(...args);
    throw new Error(
      `${exported}() is in a file of its own. Load ${fileNameOf(name)} after the menu's script.`,
    );
  };

/** An asynchronous function of a file that is fetched at its first call. */
export const fromFetchedFile =
  (name: string, exported: string) =>
  async (...args: unknown[]): Promise<unknown> =>
    Reflect.get(Object(await loadFile(name)), exported)(...args);

/** Lets the other files use the main script's modules, so that a page has one engine and one XState. */
export function share(modules: Record<string, object>) {
  files.shared = modules;
}
