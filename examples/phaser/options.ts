import { link, type MenuOptions, type Page } from 'menu-machines';
import { highScores, levelEnd, players } from 'menu-machines/features';
import { type Run, runFormat } from './save-format.ts';

const mainPage: Page = {
  id: 'Main',
  title: 'Star Scoop',
  elements: ({
    saves: {
      slots: [latest],
    },
  }) => [
    latest && {
      type: 'button',
      name: 'Continue',
      autofocus: true,
      send: { type: 'save.load', file: latest.file },
    },
    link('NewGame', 'New game'),
    link('Saves'),
    { type: 'button', name: 'Tutorial', send: { type: 'tutorial.accept' } },
    link('Settings'),
  ],
};

export const starScoop = {
  saveFormat: runFormat,
  tutorialVersion: 1,
  pages: [mainPage],
  features: [levelEnd(), players({ max: 2 }), highScores({ keep: 5 })],
  omitPages: ['Language', 'About'],
  actions: [
    { id: 'left', name: 'Move left', key: 'ArrowLeft', key2: 'KeyA', pad: 'Axis0-' },
    { id: 'right', name: 'Move right', key: 'ArrowRight', key2: 'KeyD', pad: 'Axis0+' },
    { id: 'dash', name: 'Dash', key: 'Space', key2: 'ShiftRight', pad: 'Button0' },
  ],
} satisfies Omit<MenuOptions<Run>, 'platform' | 'scenes'>;
