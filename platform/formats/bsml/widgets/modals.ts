import type { Element } from '../../../../machines/core/pages/element.types.ts';
import { t } from '../../../../machines/core/text/text.ts';
import { common, sizeDelta, textStyle, units } from '../style.ts';
import type { Draw, Widget } from '../widget.ts';
import { hasControl } from './basics.ts';
import { colorField, createSetting, field as plainField } from './settings.ts';

/** Room for the padding of our dialogs, and for a font wider than Unity's. */
const EXTRA_WIDTH = 24;

interface Hooks {
  onOpen?(): void;
  /** Runs on Back, Cancel, or a click outside the modal. */
  onDismiss?(): unknown;
  /**
   * Whether the player cannot dismiss the modal, so that only the markup or its host can close it.
   */
  isHeld?(content: readonly Element[]): boolean;
}

function createModal(widget: Widget, { onOpen, onDismiss, isHeld }: Hooks = {}) {
  const { runtime, id } = widget;
  function hide() {
    runtime.modals = runtime.modals.filter((open) => open !== id);
  }
  function show() {
    hide();
    runtime.modals.push(id);
    onOpen?.();
  }
  Object.assign(widget.behaviour, { show, hide });
  widget.listen('show-event', show);
  widget.listen('hide-event', hide);

  const closing = (then?: () => unknown) => () =>
    runtime.act(() => {
      hide();
      return then?.();
    });

  return {
    show,
    hide,
    answers: (onOk: () => unknown): Element => ({
      type: 'row',
      elements: [
        {
          type: 'button',
          id: `${id} ok`,
          name: t('ok'),
          variant: 'primary',
          onPress: closing(onOk),
        },
        { type: 'button', id: `${id} cancel`, name: t('cancel'), onPress: closing(onDismiss) },
      ],
    }),
    closing,
    draw(content: () => Element[], name?: Element['name']): undefined {
      if (!runtime.modals.includes(id)) return;
      const [width, elements] = [sizeDelta(widget, 0), content()];
      runtime.drawnModals.set(id, {
        type: 'modal',
        id: `${id} modal`,
        name,
        open: true,
        elements,
        onDismiss: isHeld?.(elements) ? undefined : closing(onDismiss),
        variant: widget.flag('click-off-closes') ? 'light' : undefined,
        style: { width: `min(100%, ${units(width && width + EXTRA_WIDTH) ?? '32em'})` },
      });
    },
  };
}

/** A dialog keeps its last group in sight below a long text, so the closing buttons become one. */
function withButtonsInSight(content: Element[]): Element[] {
  const start = content.findLastIndex(({ type }) => type !== 'button') + 1;
  if (content[0]?.type !== 'text' || start === content.length) return content;
  const buttons = content.slice(start);
  // Any more would leave a small screen no room for the text.
  if (buttons.length > 2) return content;
  return [...content.slice(0, start), { type: 'group', elements: buttons }];
}

export function modal(widget: Widget): Draw {
  // Back counts as a click outside the modal. Without `click-off-closes`, Back closes any modal
  // except one that has no controls and waits for its `hide-event`.
  const isBusy = (content: readonly Element[]) =>
    widget.text('hide-event') !== undefined && !hasControl(content);
  const { draw } = createModal(widget, {
    isHeld: (content) => !widget.flag('click-off-closes', !isBusy(content)),
  });
  return () => draw(() => withButtonsInSight(widget.drawChildren()));
}

export function submenu(widget: Widget): Draw {
  const { draw, show, hide, closing } = createModal(widget);
  widget.scope.on('back', hide);
  const back: Element = {
    type: 'button',
    id: `${widget.id} back`,
    name: t('back'),
    variant: 'back',
    onPress: closing(),
  };
  return () => {
    draw(() => [...widget.drawChildren(), back], widget.caption().name);
    return {
      type: 'button',
      ...common(widget, textStyle(widget)),
      ...widget.caption(),
      variant: 'link',
      onPress: () => widget.runtime.act(show),
    };
  };
}

const remember = (widget: Widget) => (state: unknown) =>
  widget.runtime.act(() => Object.assign(widget, { state }));

/** Markup gives a modal's field no label, and a member's name is not meant for players. */
const labelOf = (widget: Widget) => common(widget).hint ?? widget.runtime.opener ?? '…';

/** With a formatter, the page shows the formatted value, and the raw text is edited in a modal. */
export function stringSetting(widget: Widget): Draw {
  if (widget.text('formatter') === undefined) return plainField(widget);
  const { base, edit, label } = createSetting(widget, () => '');
  let typed = '';
  const type = (text: unknown) => {
    typed = String(text);
  };
  const { draw, show, answers, closing } = createModal(widget, {
    onOpen: () => type(widget.state),
  });
  const enter = () => edit(typed);
  return () => {
    const { name } = base();
    draw(() => [
      {
        type: 'textInput',
        id: `${widget.id} text`,
        name,
        load: () => typed,
        store: type,
        onSubmit: closing(enter),
      },
      answers(enter),
    ]);
    return {
      type: 'button',
      ...base(),
      description: label(widget.state),
      onPress: () => widget.runtime.act(show),
    };
  };
}

export function keyboard(widget: Widget): Draw {
  const onOpen = () =>
    Object.assign(widget, {
      state: widget.flag('clear-on-open') ? '' : (widget.member('value') ?? widget.state ?? ''),
    });
  const { draw, answers, closing } = createModal(widget, { onOpen });
  function enter() {
    widget.write(widget.state);
    return widget.action('on-enter')?.(widget.state);
  }
  const field: Element = {
    type: 'textInput',
    id: `${widget.id} text`,
    load: () => String(widget.state),
    store: remember(widget),
    onSubmit: closing(enter),
  };
  return () => draw(() => [{ ...field, name: labelOf(widget) }, answers(enter)]);
}

export function colorPicker(widget: Widget): Draw {
  const onOpen = () =>
    Object.assign(widget, { state: widget.member('value') ?? widget.state ?? '#ffffff' });
  const { draw, answers } = createModal(widget, {
    onOpen,
    onDismiss: () => widget.action('on-cancel')?.(),
  });
  function change(color: string) {
    remember(widget)(color);
    return widget.runtime.act(() => widget.action('color-change')?.(color));
  }
  function done() {
    widget.write(widget.state);
    return widget.action('on-done')?.(widget.state);
  }
  const field = {
    ...colorField(widget, change),
    id: `${widget.id} color`,
  };
  return () => draw(() => [{ ...field, name: labelOf(widget) }, answers(done)]);
}
