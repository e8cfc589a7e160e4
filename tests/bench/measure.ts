export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median time of each job in ms. They take turns, so that a busy moment hits them all alike. */
export async function race(jobs, rounds = 7) {
  const times = jobs.map(() => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      const own = await job();
      // The first round only warms up. A job that needs setting up returns its own time.
      if (round >= 0) times[index].push(typeof own === 'number' ? own : performance.now() - start);
    }
  }
  return times.map(median);
}

export const figure = (value, unit) =>
  `${Number(value.toPrecision(3)).toLocaleString('en')}${unit}`;

/** One line of the report. */
export const row = (work, ours, beside, target, isMet) => ({ work, ours, beside, target, isMet });
