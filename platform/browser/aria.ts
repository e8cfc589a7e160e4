// Gives the hidden nodes of `speak` the same roles and states as the Preact view's elements.
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { LIVE_ROLES, spokenName } from '../../machines/core/pages/speech.ts';
import { isField } from '../../machines/core/pages/values.ts';

export type Attributes = Record<string, string | number | boolean | undefined>;

function controlOf(element: ElementView): Attributes {
  const {
    type,
    description,
    value,
    valueText,
    options = [],
    min,
    max,
    selected,
    invalid,
  } = element;
  const place = options.findIndex((option) => option.value === value);
  const slider = { role: 'slider', 'aria-description': description, 'aria-valuetext': valueText };
  switch (type) {
    case 'button':
    case 'handle':
      return { role: 'button', 'aria-pressed': selected };
    case 'toggle':
      return { role: 'switch', 'aria-checked': value === true };
    case 'slider':
      return { ...slider, 'aria-valuemin': min, 'aria-valuemax': max, 'aria-valuenow': value };
    case 'option':
      return {
        ...slider,
        'aria-valuemin': 0,
        'aria-valuemax': options.length - 1,
        'aria-valuenow': place,
      };
    case 'tabs':
      return {
        role: 'tab',
        'aria-label': valueText,
        'aria-selected': true,
        'aria-posinset': place + 1,
        'aria-setsize': options.length,
      };
    case 'textInput':
    case 'numberInput':
      return { 'aria-invalid': invalid || undefined };
    default:
      return { role: 'button', 'aria-haspopup': 'dialog' };
  }
}

export function ariaOf(element: ElementView): Attributes {
  const { type, variant = '', label, value, disabled } = element;
  if (type === 'title' || variant === 'heading')
    return { role: 'heading', 'aria-level': type === 'title' ? 1 : 2 };
  if (type === 'text' || type === 'panel') return { role: LIVE_ROLES[variant] ?? 'paragraph' };
  if (type === 'image') return { role: 'img', 'aria-label': label };
  if (type === 'progress')
    return { role: 'progressbar', 'aria-label': label.split('\n')[0], 'aria-valuenow': value };
  return {
    'aria-label': spokenName(element),
    'aria-disabled': disabled || undefined,
    ...controlOf(element),
  };
}

export function contentOf(element: ElementView): string {
  const { type, description, subject, valueText = '' } = element;
  // A table's cell has its column's heading as its subject.
  const label = subject ? `${subject}: ${element.label}` : element.label;
  if (type === 'text' || type === 'title') return description ? `${label} ${description}` : label;
  return isField(element) ? valueText : '';
}
