import type { Visitor } from '../testing/search/visitor.ts';

/** Watches a search, and says how far it has come. How far it has to go is not known. */
export function createProgress(stream: NodeJS.WriteStream) {
  const [known, seen] = [new Set<string>(), new Set<string>()];
  // A terminal's line is rewritten. A log gets a new one each time, so it gets fewer.
  const [pause, before, after] = stream.isTTY ? [100, '\r\x1b[K', ''] : [2000, '', '\n'];
  let [steps, shownAt] = [0, -Infinity];

  const visitor: Visitor<unknown> = {
    before() {
      steps++;
    },
    after({ script: { menu } }) {
      const { page } = menu.getView();
      if (!seen.has(page.id)) for (const id of menu.pages.ids()) known.add(id);
      seen.add(page.id);
      if (performance.now() - shownAt < pause) return;
      shownAt = performance.now();
      stream.write(
        `${before}Exploring: ${seen.size} of ${known.size} pages seen, ${steps} steps tried${after}`,
      );
    },
  };
  return { visitor, clear: () => stream.write(before) };
}
