import { link, type MenuOptions, type Page } from 'menu-machines';
import { levelEnd } from 'menu-machines/features';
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
  features: [levelEnd()],
  omitPages: ['Language', 'About'],
  actions: [
    { id: 'left', name: 'Move left', key: 'ArrowLeft', pad: 'Axis0-' },
    { id: 'right', name: 'Move right', key: 'ArrowRight', pad: 'Axis0+' },
    { id: 'dash', name: 'Dash', key: 'Space', pad: 'Button0' },
  ],
} satisfies Omit<MenuOptions<Run>, 'platform' | 'scenes'>;
