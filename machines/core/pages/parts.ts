// What the engine's own pages and dialogs are made of.
import type { EventObject } from 'xstate';
import type { ErrorView } from '../errors/failure.ts';
import { type Text, t } from '../text/text.ts';
import type { MenuEvent } from '../vocabulary.ts';
import { link } from './blueprints.ts';
import type { Content, Element, ElementOf, Entry, Send } from './element.types.ts';

/** A button whose id is its string's key. */
export const button = <Event extends EventObject = never>(
  key: string,
  send: Send<NoInfer<Event>>,
  options?: Partial<ElementOf<'button'>>,
): Element<Event> => ({
  type: 'button',
  name: t(key),
  send,
  ...options,
});

export const text = (id: string, name: Text, variant?: string): Element => ({
  type: 'text',
  id,
  name,
  variant,
});

export const row = <Event extends EventObject = never>(
  ...elements: Extract<Content<NoInfer<Event>>, readonly unknown[]>
): Element<Event> => ({
  type: 'row',
  elements,
});

/** A button on one page that opens another, named by the string at `key`. */
export const linkOn = (page: string, order: number, target: string, key: string): Entry => ({
  page,
  order,
  leadsTo: target,
  cached: true,
  elements: [link(target, t(key))],
});

export type Answer<Event extends EventObject = never> = [key: string, event: MenuEvent | Event];

/**
 * Offers a reload for missing code. Retry cannot help: a browser may remember a failed `import()`,
 * and a redeploy removes the file.
 */
export const reloadAnswer = (error: ErrorView | null | undefined): Answer | false =>
  error?.code === 'missing-code' && ['reload', { type: 'menu.reload' }];

export function reloadButton(error: ErrorView | null | undefined): Element | false {
  const answer = reloadAnswer(error);
  return answer && button(...answer, { variant: 'primary' });
}

/** The first answer has the focus. The last is also what Back means. */
export function dialog<Event extends EventObject = never>(
  id: string,
  name: Text,
  body: Text | Element,
  ...answers: (Answer<NoInfer<Event>> | false)[]
): Element<Event> {
  const given = answers.filter((answer) => answer !== false);
  const buttons = given.map(([key, event], index) =>
    button<Event>(key, event, {
      id: `${id}/${key}`,
      variant: index === 0 && given.length > 1 ? 'primary' : undefined,
    }),
  );
  const content =
    typeof body === 'object' && 'type' in body ? body : text(`${id}/text`, body, 'message');
  return {
    type: 'modal',
    id,
    name,
    open: true,
    dismiss: given.at(-1)?.[1],
    elements: [content, row<Event>(...buttons)],
  };
}

/** Says that something waits for a write. */
export const waitDialog = (id: string, name: Text, cancel: MenuEvent) =>
  dialog(id, name, { type: 'progress', id: `${id}/progress`, name: t('saving') }, [
    'cancel',
    cancel,
  ]);
