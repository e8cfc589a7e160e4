import type { Element, Entry, Page } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { button, dialog, linkOn, row, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { inFull } from '../format/index.ts';
import { factsFormat, nameOf } from '../saves/index.ts';
import { isSingle } from '../single/index.ts';
import type { SyncConflict, SyncEvent, SyncFields } from './sync.types.ts';

type State = MenuState & SyncFields;

const PAGE = 'Cloud';
const keep = (file: string, keep: 'device' | 'cloud' | 'both'): SyncEvent => ({
  type: 'sync.resolve',
  file,
  keep,
});
const changeAccount = (saves: 'aside' | 'copied'): SyncEvent => ({
  type: 'sync.changeAccount',
  saves,
});
const putOff = { type: 'sync.putOff' } as const;

/** Neither a scene nor the screens before the main menu are interrupted. */
const isAtMenu = ({ scene, hidden, stack }: State) => !scene && !hidden && stack[0] === MAIN;

function versionCard(conflict: SyncConflict, side: 'device' | 'cloud', state: State) {
  const { file, [side]: version } = conflict;
  const progress = { ...inFull({ ...version, scene: '' }), ...version, file, hasPrevious: false };
  const facts = factsFormat([], state.language, state.translate)(progress);
  const fault = state.sync.problems.find((each) => each.file === file && each.where === side);
  const subject = `${state.translate(t(`sync.${side}`))}, ${facts}`;
  return {
    type: 'group',
    id: `sync/${side}`,
    variant: 'version',
    elements: [
      text(`sync/${side}/title`, t(`sync.${side}`), 'heading'),
      version.picture && { type: 'image', id: `sync/${side}/picture`, src: version.picture },
      !isSingle(state) && text(`sync/${side}/name`, nameOf(progress)),
      text(`sync/${side}/facts`, facts, 'muted'),
      fault
        ? text(`sync/${side}/fault`, fault.error.message, 'error')
        : button<SyncEvent>('sync.keep', keep(file, side), { id: `sync/keep/${side}`, subject }),
    ],
  } satisfies Element<SyncEvent>;
}

const conflictDialog = (conflict: SyncConflict, state: State): Element<SyncEvent> => ({
  type: 'modal',
  // Each conflict has its own id, or the next would open with the focus on the last answer.
  id: `syncConflict/${conflict.file}`,
  name: t('sync.conflict'),
  open: true,
  dismiss: putOff,
  elements: [
    {
      type: 'row',
      id: 'sync/versions',
      variant: 'versions',
      elements: [versionCard(conflict, 'device', state), versionCard(conflict, 'cloud', state)],
    },
    text('sync/text', t('sync.conflict.text'), 'muted'),
    row<SyncEvent>(
      !isSingle(state) &&
        button<SyncEvent>('sync.keepBoth', keep(conflict.file, 'both'), { id: 'sync/keep/both' }),
      // The dialog comes unasked, so a press that was meant for the menu must choose nothing.
      button<SyncEvent>('sync.later', putOff, { id: 'sync/later', autofocus: true }),
    ),
  ],
});

const accountDialog = () =>
  dialog<SyncEvent>(
    'syncAccount',
    t('sync.status.otherAccount'),
    t('sync.account.text'),
    ['sync.account.aside', changeAccount('aside')],
    ['sync.account.copied', changeAccount('copied')],
    ['sync.later', putOff],
  );

/** A sign has no control, so it never takes the focus. */
const statusSign = ({ sync: { status }, language }: State): Element => ({
  type: 'screen',
  id: 'syncSign',
  variant: 'sync',
  x: language.dir === 'rtl' ? 0 : 100,
  y: 0,
  elements: [text('syncSign/text', t(`sync.status.${status}`), `sync-${status}`)],
});

export function syncDialogs(state: State) {
  const { sync, hidden, scene, stack, loading } = state;
  const [conflict] = sync.conflicts;
  const question = isAtMenu(state) && !loading && !sync.isPutOff && sync.question;
  const hasSign = !hidden && !loading && (scene || stack[0] === MAIN);
  return [
    hasSign && statusSign(state),
    question === 'account' && accountDialog(),
    question === 'conflict' && conflict && conflictDialog(conflict, state),
  ];
}

export const cloudPage: Page<SyncEvent, SyncFields> = {
  id: PAGE,
  title: t('sync.title'),
  elements(state) {
    const { status, error, problems, question, hasSavesAside } = state.sync;
    return [
      text('about', t('sync.about'), 'muted'),
      text('status', t(`sync.status.${status}`), 'heading'),
      error && text('error', error.message, status === 'offline' ? 'muted' : 'error'),
      ...problems.map(
        ({ file, where, error }): Element => ({
          type: 'text',
          id: `problem:${where}:${file}`,
          name: `${file} · ${state.translate(t(`sync.${where}`))}`,
          description: error.message,
          variant: 'warning',
        }),
      ),
      row<SyncEvent>(
        question &&
          isAtMenu(state) &&
          button<SyncEvent>('sync.review', { type: 'sync.review' }, { id: 'Review' }),
        hasSavesAside &&
          !question &&
          isAtMenu(state) &&
          button<SyncEvent>('sync.takeBack', { type: 'sync.takeBack' }, { id: 'TakeBack' }),
        status !== 'signedOut' &&
          button<SyncEvent>('sync.now', { type: 'sync.now' }, { id: 'SyncNow' }),
      ),
    ];
  },
};

export const syncEntries: Entry<SyncEvent, SyncFields>[] = [
  { ...linkOn('Saves', 17, PAGE, 'sync.title'), into: 'saves.actions' },
  linkOn('Settings', 75, PAGE, 'sync.title'),
  {
    page: MAIN,
    order: 25,
    elements: ({ sync: { question, problems } }) => [
      (question || problems.length > 0) &&
        button('sync.title', { type: 'page.show', page: PAGE }, { id: PAGE }),
    ],
  },
];
