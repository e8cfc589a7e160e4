/** For the features that say what became of each save that they brought in. */
export const arrivalStrings = {
  'arrival.done': 'Stored as {file}.',
  'arrival.wasThere': 'Already here, as {file}.',
};
