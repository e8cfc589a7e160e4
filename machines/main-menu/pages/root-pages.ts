import { confirmButton } from '../../core/pages/blueprints.ts';
import type { Element, Page } from '../../core/pages/element.types.ts';
import { button, text } from '../../core/pages/parts.ts';
import { t } from '../../core/text/text.ts';
import type { Config } from '../config.ts';

/** A link to a built-in page, or nothing where the menu lacks that page. */
export type LinkTo = (page: string, key: string) => Element | false;

function titleElement({ text, accent = '', cursor = false }: Config['title']): Element {
  const lead = text.startsWith(accent) ? accent : '';
  const spans = [{ text: lead, color: 'accent' }, { text: text.slice(lead.length) }];
  return { type: 'title', id: 'title', name: text, spans, data: { cursor } };
}

export const mainPage = (
  { title, tutorialVersion }: Pick<Config, 'title' | 'tutorialVersion'>,
  linkTo: LinkTo,
): Page => ({
  id: 'Main',
  title: title.text || t('main.title'),
  elements: ({ saves }) => [
    title.text && titleElement(title),
    !saves.durable && text('notKept', t('saves.notKept'), 'warning'),
    linkTo('NewGame', 'new.title'),
    linkTo('Saves', 'saves.title'),
    linkTo('Examples', 'examples.title'),
    tutorialVersion !== undefined &&
      button('tutorial.title', { type: 'tutorial.accept' }, { id: 'Tutorial' }),
    linkTo('Settings', 'settings.title'),
    linkTo('Language', 'language.title'),
    linkTo('About', 'about.title'),
    button('exit.title', { type: 'exit.request' }, { id: 'Exit' }),
  ],
});

const leave = { type: 'scene.leave' } as const;

export const pausePage = (linkTo: LinkTo): Page => ({
  id: 'Pause',
  title: t('pause.title'),
  elements: ({ scene, saveJob }) => [
    button('pause.resume', { type: 'menu.hide', hidden: true }, { id: 'Resume' }),
    linkTo('Settings', 'settings.title'),
    scene?.name !== undefined &&
      button(
        'pause.save',
        { type: 'scene.save' },
        {
          id: 'Save',
          disabled: !scene.canSave,
          description: scene.canSave ? undefined : t('pause.readOnly'),
        },
      ),
    scene?.canSave && saveJob.finished?.type !== 'scene.save'
      ? confirmButton({
          id: 'Leave',
          name: t('pause.leave'),
          question: t('pause.confirm'),
          send: leave,
        })
      : button('pause.leave', leave, { id: 'Leave' }),
    saveJob.finished?.type === 'scene.save' && text('saved', t('pause.saved'), 'success'),
  ],
});

export const loadingPage: Page = {
  id: 'Loading',
  title: t('loading.title'),
  elements: ({ loading }) => [
    loading &&
      !loading.error && {
        type: 'progress',
        id: 'progress',
        name: loading.label,
        value: loading.percent,
      },
    loading?.stalled && text('stalled', t('loading.stalled'), 'warning'),
    loading?.error && text('error', loading.error.message, 'error'),
    (loading?.stalled || loading?.error) &&
      button('retry', { type: 'loading.retry' }, { variant: 'primary' }),
  ],
};

export const examplesPage = (examples: readonly string[]): Page => ({
  id: 'Examples',
  title: t('examples.title'),
  elements: examples.map((name) => ({
    type: 'button',
    name,
    send: { type: 'example.load', name },
  })),
});

export const aboutPage = (paragraphs: NonNullable<Config['about']>): Page => ({
  id: 'About',
  title: t('about.title'),
  elements: paragraphs.map((paragraph, index) => text(`about.${index}`, paragraph)),
});
