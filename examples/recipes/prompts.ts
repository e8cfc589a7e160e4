import { type CoreOptions, t } from 'menu-machines';
import { buttonPrompts } from 'menu-machines/features';

export const withPrompts = {
  features: [buttonPrompts()],
  strings: { 'help.fire': 'Press {action:fire} to fire.' },
  pages: [{ id: 'Help', title: 'Help', elements: [{ type: 'text', name: t('help.fire') }] }],
} satisfies Partial<CoreOptions>;
