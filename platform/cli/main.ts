#!/usr/bin/env node
import { Console } from 'node:console';
import { parseArgs } from 'node:util';
import { messageOf } from '../../machines/core/errors/unknown-error.ts';
import { gameFrameOf } from '../../machines/core/tooling/stack.ts';
import { explore } from '../testing/explore.ts';
import { loadModel } from './load.ts';
import { createProgress } from './progress.ts';
import { jsonOf, textOf } from './report.ts';

const USAGE = `Usage: menu-machines check <module> [--export <name>] [--json]

Explores the menu whose options the module exports, and prints its problems.

  --export <name>  The export that holds the options, or a function that returns them.
                   By default menuOptions, the default export, options, or the only export.
  --json           Prints the whole report as JSON.

It exits with 0 if there is no problem, with 1 if there is one, and with 2 if it could not check.`;

const STATUS = { clean: 0, problems: 1, failed: 2 };

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      export: { type: 'string' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, path, extra] = positionals;
  if (values.help) return undefined;
  if (command !== 'check')
    throw new Error(command ? `There is no command "${command}".` : 'Name a command.');
  if (path === undefined) throw new Error("Name the module that exports your menu's options.");
  if (extra !== undefined)
    throw new Error(`It checks one module at a time, so "${extra}" is too much.`);
  return { path, ...values };
}

/** The game may have left timers running, so the process is ended once the text is out. */
function finish(stream: NodeJS.WriteStream, text: string, status: number) {
  stream.write(`${text}\n`, () => process.exit(status));
}

function failInGame(error: unknown) {
  const frame = gameFrameOf(error);
  const text = `The menu could not be checked: ${messageOf(error)}${frame ? `\nIt came from ${frame}.` : ''}`;
  finish(process.stderr, text, STATUS.failed);
}

async function check({ path, export: name, json }: NonNullable<ReturnType<typeof readArguments>>) {
  // What the game logs must not get into the report.
  globalThis.console = new Console(process.stderr);
  const model = await loadModel(path, name).catch((error) =>
    finish(process.stderr, messageOf(error), STATUS.failed),
  );
  if (!model) return;
  const [progress, start] = [createProgress(process.stderr), performance.now()];
  const found = await explore(model, [progress.visitor]).finally(progress.clear);
  const report = json ? jsonOf(found) : textOf(found, (performance.now() - start) / 1000);
  finish(process.stdout, report, found.problems.length > 0 ? STATUS.problems : STATUS.clean);
}

process.on('uncaughtException', failInGame);
// Every other way out calls `exit`, so Node has run out of work while something was awaited.
process.once('beforeExit', () =>
  failInGame('the module, or one of its services, waits for a promise that never settles.'),
);
try {
  const given = readArguments();
  if (given) check(given).catch(failInGame);
  else finish(process.stdout, USAGE, STATUS.clean);
} catch (error) {
  finish(process.stderr, `${messageOf(error)}\n\n${USAGE}`, STATUS.failed);
}
