// One search in a process of its own, twice. It is bundled with this tree, and with the release's.
import { createMenu } from 'menu-machines';
import { createScriptedMenu, exploreMenu, generatePaths } from 'menu-machines/testing';
import { menuOptions } from '../../examples/guide/menu-options.ts';
import { example } from '../support/example.ts';

/** Ten controls on each, all but the first shown by a toggle before them. */
function pagesOf(count) {
  const ids = Array.from({ length: count }, (_, index) => `Page ${index}`);
  const control = (index) => ({
    ...(index % 2 ? { type: 'slider' } : { type: 'toggle', value: index === 0 }),
    name: `Control ${index}`,
    visibleWhen: index > 0 ? { id: `Control ${index % 2 ? index - 1 : 0}`, is: true } : undefined,
  });
  const links = ids.map((page) => ({
    type: 'button',
    name: page,
    send: { type: 'page.show', page },
  }));
  return [
    { id: 'Main', elements: links },
    ...ids.map((id) => ({
      id,
      elements: Array.from({ length: 10 }, (_, index) => control(index)),
    })),
  ];
}

async function explore(model) {
  const { states, transitions, problems, missed } = await exploreMenu(model);
  if (problems.length > 0) throw new Error(problems[0].message);
  return `${states} situations, ${transitions} steps, ${missed.length} missed`;
}

/** Restoring a snapshot would make the actors anew and set the mods up again, as a start does. */
async function restart(count) {
  const { menu, settleAll } = createScriptedMenu(example);
  for (let done = 0; done < count; done++) {
    menu.start();
    await settleAll();
    await menu.stop();
  }
  return `${count} starts`;
}

const WORK = {
  guide: () => explore(menuOptions),
  reference: () => explore(example),
  pages: (count) => explore({ createMenu, pages: pagesOf(Number(count)) }),
  starts: (count) => restart(Number(count)),
  paths: async () => `${(await generatePaths(menuOptions, { cover: 'pages' })).length} paths`,
};

async function measure([work, count]) {
  const before = process.cpuUsage();
  const size = await WORK[work](count);
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, size };
}

const task = process.argv.slice(2);
console.log(JSON.stringify([await measure(task), await measure(task)]));
