/** Does some work while a heartbeat notes the longest time that the thread was not free. */
export async function withHeartbeat(work) {
  const start = performance.now();
  let [beat, longestBlock] = [start, 0];
  function note() {
    longestBlock = Math.max(longestBlock, performance.now() - beat);
    beat = performance.now();
  }
  const heartbeat = setInterval(note, 1);
  const result = await work().finally(() => clearInterval(heartbeat));
  note();
  return { ...result, longestBlock, seconds: (performance.now() - start) / 1000 };
}
