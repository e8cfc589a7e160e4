/** Imports a file while a heartbeat notes the longest time that the thread was not free. */
export async function timeImport(menu, file) {
  const start = performance.now();
  const steps = new Set();
  let [beat, longestBlock] = [start, 0];
  const heartbeat = setInterval(() => {
    longestBlock = Math.max(longestBlock, performance.now() - beat);
    beat = performance.now();
  }, 1);
  menu.subscribe(({ importing }) => importing && steps.add(importing));
  menu.send({ type: 'save.import', files: [file] });
  const view = await menu.waitFor((view) => view.import.status === 'finished');
  clearInterval(heartbeat);
  const [{ error }] = view.import.results;
  if (error) throw new Error(error.message);
  return { longestBlock, seconds: (performance.now() - start) / 1000, updates: steps.size };
}
