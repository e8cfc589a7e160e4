import type { AnyActorRef, SnapshotFrom } from 'xstate';
import { english } from '../../features/language/languages.ts';
import type { Config } from '../../main-menu/config.ts';
import type { Flows } from '../../main-menu/flows.ts';
import type { Failure } from '../errors/failure.ts';
import { type Control, readBindings } from '../input/bindings.ts';
import { labelOf } from '../input/labels.ts';
import { type Json, keep, own } from '../json.ts';
import { memo } from '../memo.ts';
import { fillIn, type Strings, type Translate, t } from '../text/text.ts';
import type { ErrorView, FlowsView, MenuState } from '../view.types.ts';

const SOURCES = [
  'root',
  'tutorial',
  'exit',
  'language',
  'settings',
  'loading',
  'saves',
  'import',
  'rebinding',
  'input',
] as const;

type Source = [actor: AnyActorRef, lastSnapshot: unknown];
const hasMoved = (source: Source) => source[0].getSnapshot() !== source[1];

type Of<Name extends keyof Flows> = SnapshotFrom<Flows[Name]>;

const describe = ({ code, params }: Failure, translate: Translate): ErrorView => ({
  code,
  message: translate(t(`error.${code}`, params)),
});
const describeAny = (failure: Failure | null, translate: Translate) =>
  failure && describe(failure, translate);

/** Memoises a part of the view, whose fields also keep their identity where they come out equal. */
function part<Args extends unknown[], Fields extends Partial<FlowsView>>(
  derive: (...args: Args) => Fields,
) {
  let last: Partial<Fields> = {};
  return memo((...args: Args) => {
    const next = derive(...args);
    for (const key in next) next[key] = keep(last[key] as Fields[typeof key], next[key]);
    last = keep(last, next);
    return last as Fields;
  });
}

function loadingPart(snapshot: Of<'loading'>, translate: Translate) {
  const { percent, error, running } = snapshot.context;
  const loading = {
    percent,
    label: `${translate(t('loading.label'))}\n[${percent}%]`,
    stalled: snapshot.hasTag('stalled'),
    error: describeAny(error, translate),
  };
  return {
    loading: snapshot.hasTag('shown') ? loading : null,
    scene: running && { id: running.scene, name: running.name, canSave: running.canSave },
  };
}

function savesPart(snapshot: Of<'saves'>, translate: Translate) {
  const { slots, unreadable, deleted, durable, scanError, selected, finished, failed } =
    snapshot.context;
  return {
    saves: {
      status: snapshot.value.list,
      slots,
      unreadable: unreadable.map(({ file, error }) => ({
        file,
        error: describe(error, translate),
      })),
      deleted,
      durable,
      error: describeAny(scanError, translate),
    },
    selectedSave: selected,
    saveJob: {
      busy: snapshot.hasTag('busy'),
      finished,
      failed: failed && { job: failed.job, error: describe(failed.error, translate) },
    },
  };
}

function importPart({ value, context }: Of<'import'>, translate: Translate) {
  const step = typeof value === 'object' ? (value.working as 'checking') : undefined;
  const results = context.results.map(({ error, ...result }) =>
    error ? { ...result, error: describe(error, translate) } : result,
  );
  const source = context.sources[context.outcomes.length] ?? '';
  return {
    import: { status: step ?? (value as 'idle'), results },
    importing: step ? { step, source, percent: Math.round(context.progress * 100) } : null,
  };
}

const settingsPart = (snapshot: Of<'settings'>, translate: Translate) => ({
  settings: snapshot.context.values,
  trial: snapshot.matches({ changes: 'onTrial' })
    ? { secondsLeft: snapshot.context.secondsLeft }
    : null,
  settingsError: describeAny(snapshot.context.error, translate),
});

const rebindingPart = ({ value, context: { wanted, refusal } }: Of<'rebinding'>) => ({
  rebinding: value === 'idle' ? null : { action: wanted.action, device: wanted.device, refusal },
});

/** Spelled out, because spreading this many fields costs V8 more than a whole transition. */
export const copyOfFlows = (from: FlowsView): FlowsView => ({
  ready: from.ready,
  stack: from.stack,
  hidden: from.hidden,
  tutorialPrompt: from.tutorialPrompt,
  loading: from.loading,
  scene: from.scene,
  saves: from.saves,
  selectedSave: from.selectedSave,
  saveJob: from.saveJob,
  import: from.import,
  importing: from.importing,
  settings: from.settings,
  trial: from.trial,
  settingsError: from.settingsError,
  language: from.language,
  languageError: from.languageError,
  bindings: from.bindings,
  rebinding: from.rebinding,
  exitRefused: from.exitRefused,
});

/** Derives the flows' view from their snapshots, redoing only the parts whose flow has moved. */
export function createStateReader<Save>(config: Config<Save>, getFlows: () => Flows) {
  const translator = memo(
    (strings: Strings): Translate =>
      (text) => {
        if (typeof text === 'string') return text;
        const inEnglish = own(config.strings, text.key);
        return fillIn(own(strings, text.key) ?? inEnglish ?? text.key, text.params);
      },
  );
  let strings: Strings | undefined;
  const language = part(({ context }: Of<'language'>, translate: Translate) => {
    const {
      code,
      locale,
      dir = 'ltr',
    } = config.languages.find(({ code }) => code === context.code) ?? english;
    return {
      language: { code, locale, dir },
      languageError: describeAny(context.error, translate),
    };
  });
  const bindings = part((stored: Json | undefined, layout: Record<string, string>) => {
    const label = (control: Control | null) =>
      control && { code: control.code, label: labelOf(control, layout) };
    const entries = Object.entries(readBindings(config.actions, stored)).map(
      ([action, { key, pad }]) => [action, { key: label(key), pad: label(pad) }] as const,
    );
    return { bindings: Object.fromEntries(entries) };
  });
  const root = part(({ value }: Of<'root'>, tutorial: Of<'tutorial'>, exit: Of<'exit'>) => ({
    ready: value.startup === 'ready',
    exitRefused: exit.value === 'refused',
    tutorialPrompt: tutorial.value === 'prompting',
  }));
  const loading = part(loadingPart);
  const saves = part(savesPart);
  const importing = part(importPart);
  const settings = part(settingsPart);
  const rebinding = part(rebindingPart);

  const join = memo(
    (translate: Translate, ...parts: object[]): MenuState => Object.assign({ translate }, ...parts),
  );
  function readFlows(flows: Flows) {
    strings = keep(strings, flows.language.getSnapshot().context.strings);
    const translate = translator(strings);
    const stored = settings(flows.settings.getSnapshot(), translate);
    return join(
      translate,
      stored,
      root(flows.root.getSnapshot(), flows.tutorial.getSnapshot(), flows.exit.getSnapshot()),
      language(flows.language.getSnapshot(), translate),
      loading(flows.loading.getSnapshot(), translate),
      saves(flows.saves.getSnapshot(), translate),
      importing(flows.import.getSnapshot(), translate),
      rebinding(flows.rebinding.getSnapshot()),
      bindings(stored.settings.Bindings, flows.input.getSnapshot().context.keyLabels),
    );
  }

  // Navigation is joined last, as it is by far the most often changed.
  const navigate = memo((rest: MenuState, stack: readonly string[], hidden: boolean) =>
    Object.assign(copyOfFlows(rest), { stack, hidden, translate: rest.translate }),
  );

  let read: { sources: Source[]; flows: Flows; rest: MenuState } | undefined;

  return (): MenuState => {
    const flows = getFlows();
    const { context, value } = flows.navigation.getSnapshot();
    if (read?.flows !== flows || read.sources.some(hasMoved)) {
      read = {
        flows,
        rest: readFlows(flows),
        sources: SOURCES.map((name) => [flows[name], flows[name].getSnapshot()]),
      };
    }
    return navigate(read.rest, context.stack, value === 'hidden');
  };
}
