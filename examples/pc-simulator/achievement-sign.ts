import { type AnyMenu, t } from 'menu-machines';
import css from './achievement-sign.css?inline';

const SHOWN_MS = 5000;

document.head.append(Object.assign(document.createElement('style'), { textContent: css }));

export function showSign(menu: AnyMenu) {
  const sign = document.getElementById('achievement') as HTMLElement;
  sign.textContent = menu.translate(t('secret.found'));
  setTimeout(() => sign.replaceChildren(), SHOWN_MS);
}
