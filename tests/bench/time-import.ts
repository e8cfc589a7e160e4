import { withHeartbeat } from './heartbeat.ts';

export const timeImport = (menu, file) =>
  withHeartbeat(async () => {
    const steps = new Set();
    menu.subscribe(({ importing }) => importing && steps.add(importing));
    menu.send({ type: 'save.import', files: [file] });
    const view = await menu.waitFor((view) => view.import.status === 'finished');
    const [{ error }] = view.import.results;
    if (error) throw new Error(error.message);
    return { updates: steps.size };
  });
