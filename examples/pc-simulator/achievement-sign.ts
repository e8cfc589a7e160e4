import css from './achievement-sign.css?inline';

const SHOWN_MS = 5000;

document.head.append(Object.assign(document.createElement('style'), { textContent: css }));

export function showSign(sign: HTMLElement, text: string) {
  sign.textContent = text;
  setTimeout(() => sign.replaceChildren(), SHOWN_MS);
}
