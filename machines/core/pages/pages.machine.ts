import { and } from 'xstate';
import type { Intent } from './element.events.ts';
import type { ElementType } from './element.types.ts';
import { MAIN } from './page-ids.ts';
import { noModals, setupPages } from './pages.setup.ts';
import type { PageModel } from './surface.ts';

const means = (intent: Intent) => ({ type: 'means', params: intent }) as const;
const isOn = (type: ElementType) => ({ type: 'isOn', params: type }) as const;

/** Leaves the current mode, and lets `browsing` answer the event. */
const giveWay = { target: 'browsing', actions: 'sendAgain' } as const;
const edit = [
  { guard: 'storesAsTyped', actions: ['focusTarget', 'storeText'] },
  { guard: 'isOnField', target: 'typing', actions: ['focusTarget', 'holdText'] },
] as const;
const followStack = { guard: 'isNewStack', actions: ['announcePage', 'followStack'] } as const;
const editMore = [{ guard: 'isSameField', actions: 'holdText' }, giveWay] as const;

/** Focus, values, drafts and layers: what intents do to the page in front of the player. */
export const createPagesMachine = (model: PageModel) =>
  setupPages(model).createMachine({
    id: 'pages',
    context: {
      stack: [MAIN],
      params: [{}],
      lastParams: {},
      focus: {},
      modals: noModals,
      picker: null,
      typing: null,
      values: {},
      drafts: {},
    },
    initial: 'browsing',
    on: {
      'stack.changed': { ...followStack, target: '.browsing' },
      'page.reflow': { actions: 'settleFocus' },
      'element.drag': { guard: isOn('handle'), actions: 'moveHandle' },
      'value.set': { actions: 'setValue' },
      'page.apply': { target: '.browsing', actions: 'applyDrafts' },
      'page.cancel': { target: '.browsing', actions: 'dropDrafts' },
      'modal.open': {
        target: '.browsing',
        actions: ['openModal', 'announceUncovered'],
      },
      'menu.shown': { actions: 'announceUncovered' },
    },
    states: {
      browsing: {
        on: {
          'input.intent': [
            { guard: and([means('back'), 'hasModal']), actions: 'dismissModal' },
            { guard: and([means('back'), 'interceptsBack']), actions: 'letPageDecide' },
            { guard: and([means('back'), 'allowsBack']), actions: 'exitPage' },
            {
              guard: and([means('confirm'), 'isOnField', 'isFromPad']),
              target: 'picking',
              actions: ['focusTarget', 'openPicker'],
            },
            { guard: and([means('confirm'), 'isOnField']), actions: 'submit' },
            { guard: means('confirm'), actions: 'pressFocused' },
            { guard: and([means('clear'), 'isOnBind']), actions: 'askToClear' },
            { guard: 'stepsValue', actions: 'stepValue' },
            { guard: 'switchesTab', actions: 'switchTab' },
            { guard: 'movesFocus', actions: 'moveFocus' },
          ],
          'element.press': [
            { guard: isOn('button'), actions: ['focusTarget', 'press'] },
            { guard: isOn('toggle'), actions: ['focusTarget', 'flip'] },
            { guard: isOn('option'), actions: ['focusTarget', 'stepValue'] },
            { guard: isOn('dropdown'), target: 'picking', actions: ['focusTarget', 'openPicker'] },
            { guard: isOn('handle'), target: 'moving', actions: 'focusTarget' },
            { guard: 'isOnBind', actions: ['focusTarget', 'askToCapture'] },
          ],
          'element.focus': { guard: 'isOnControl', actions: 'focusTarget' },
          'element.change': { guard: 'isOnControl', actions: ['focusTarget', 'changeValue'] },
          'element.step': { guard: 'isOnControl', actions: ['focusTarget', 'stepValue'] },
          'element.edit': edit,
          'element.type': edit,
          'modal.close': { actions: 'closeModal' },
          'stack.changed': followStack,
        },
      },
      typing: {
        exit: 'commitText',
        on: {
          'element.edit': editMore,
          'element.type': editMore,
          'element.commit': 'browsing',
          'element.focus': [{ guard: 'isSameField' }, giveWay],
          'element.press': giveWay,
          'element.change': giveWay,
          'element.step': giveWay,
          'modal.close': giveWay,
          'input.intent': [
            // The text is dropped before the state is left: a transition's own actions would run
            // after the exit has committed it.
            { guard: means('back'), actions: ['dropText', 'endTyping'] },
            giveWay,
          ],
        },
      },
      picking: {
        exit: ['commitText', 'closePicker'],
        on: {
          'input.intent': [
            { guard: means('back'), target: 'browsing' },
            { guard: means('confirm'), actions: 'pressFocused' },
            { guard: 'movesFocus', actions: 'moveFocus' },
          ],
          'element.press': { guard: isOn('button'), actions: ['focusTarget', 'press'] },
          'element.focus': { guard: 'isOnControl', actions: 'focusTarget' },
          'element.change': { guard: 'isOnControl', target: 'browsing', actions: 'changeValue' },
          'element.type': { guard: 'isOnField', actions: 'holdText' },
          'keyboard.switch': { actions: 'switchLetters' },
          'keyboard.shift': { actions: 'shift' },
          'modal.close': 'browsing',
          'page.reflow': { guard: 'hasLostPicker', ...giveWay },
        },
      },
      moving: {
        on: {
          'input.intent': [{ guard: 'isDirection', actions: 'moveHandle' }, { target: 'browsing' }],
          'element.press': [{ guard: isOn('handle'), target: 'browsing' }, giveWay],
          'element.focus': [{ guard: isOn('handle') }, giveWay],
          'element.change': giveWay,
          'page.reflow': { guard: 'hasLostFocus', ...giveWay },
        },
      },
    },
  });
