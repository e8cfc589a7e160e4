// What one window owes its game: each save that was asked for is stored or reported, before the scene ends.

export function createDebts(fault, counts) {
  /** Accepted, and so far neither stored nor reported. */
  let owed = [];
  let hasUnansweredFailure = false;
  let isStopped = false;

  return {
    requested(state) {
      counts.accepted++;
      owed.push({ ...state });
      hasUnansweredFailure = false;
    },
    paid({ run, gold }) {
      owed = owed.filter((debt) => debt.run !== run || debt.gold > gold);
    },
    failed() {
      counts.failed++;
      owed = [];
      hasUnansweredFailure = true;
    },
    answered(givesUp) {
      hasUnansweredFailure = false;
      if (givesUp) owed = [];
    },
    /** With the menu stopped, the developer is the only one left to tell. */
    reported(error) {
      if (isStopped || error.name === 'SaveRefused') owed = [];
    },
    stopped(value) {
      isStopped = value;
      hasUnansweredFailure = false;
    },
    ending(what) {
      if (isStopped) return;
      if (hasUnansweredFailure) fault(`${what} under an unanswered failure.`);
      if (owed.length > 0) fault(`${what} before its save had ended.`);
    },
    checkSettled() {
      if (owed.length > 0) fault(`Neither stored nor reported: ${JSON.stringify(owed)}.`);
    },
  };
}
