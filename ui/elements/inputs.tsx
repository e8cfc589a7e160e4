/** @jsxRuntime classic */
/** @jsx h */
import { h } from 'preact';
import { spokenName } from '../../machines/core/pages/speech.ts';
import { t } from '../../machines/core/text/text.ts';
import type { ElementProps } from '../context.ts';
import { captionOf, controlOf, frameOf } from './parts.tsx';

export function Slider({ menu, element }: ElementProps) {
  const { id, min = 0, max = 1, step, value, valueText, description } = element;
  return (
    <div {...frameOf(element, 'mm-setting')}>
      {captionOf(element)}
      <input
        class="mm-range"
        type="range"
        {...{ ...controlOf(element), min, max, step }}
        value={Number(value)}
        style={`--_filled:${((Number(value) - min) / (max - min || 1)) * 100}%`}
        aria-label={spokenName(element)}
        aria-description={description}
        aria-valuetext={valueText}
        onInput={(event) =>
          menu.send({ type: 'element.change', id, value: Number(event.currentTarget.value) })
        }
      />
      <span class="mm-value">{valueText}</span>
    </div>
  );
}

export function HorizontalOption({ menu, element }: ElementProps) {
  const { id, label, description, disabled, options = [], value, valueText } = element;
  const arrow = (key: string, by: number) => (
    <button
      type="button"
      class="mm-arrow"
      data-by={by}
      tabIndex={-1}
      disabled={disabled}
      aria-label={`${menu.translate(t(key))}, ${label}`}
      onClick={() => menu.send({ type: 'element.step', id, by })}
    />
  );
  return (
    <div {...frameOf(element, 'mm-setting')}>
      {captionOf(element)}
      <span class="mm-stepper">
        {arrow('previous', -1)}
        <span
          class="mm-option"
          role="slider"
          data-mm-id={id}
          tabIndex={disabled ? -1 : 0}
          aria-label={spokenName(element)}
          aria-description={description}
          aria-disabled={disabled}
          aria-valuemin={0}
          aria-valuemax={options.length - 1}
          aria-valuenow={options.findIndex((option) => option.value === value)}
          aria-valuetext={valueText}
        >
          {valueText}
        </span>
        {arrow('next', 1)}
      </span>
    </div>
  );
}

export function Field({ menu, element }: ElementProps) {
  const { id, type, variant, valueText, placeholder, maxLength, invalid } = element;
  // Long text needs a textarea: an input drops line breaks, and WebKit's keeps only 524,288
  // characters.
  const Box = (variant === 'long' ? 'textarea' : 'input') as 'input';
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Box is the control.
    <label {...frameOf(element, 'mm-setting')}>
      {captionOf(element)}
      <Box
        class="mm-field"
        type={(variant === 'color' ? 'color' : 'text') as 'text'}
        {...{ ...controlOf(element), placeholder, maxLength }}
        inputMode={type === 'numberInput' ? 'decimal' : undefined}
        dir="auto"
        autocomplete="off"
        spellcheck={false}
        value={valueText}
        aria-invalid={invalid}
        onInput={(event) =>
          menu.send({ type: 'element.edit', id, text: event.currentTarget.value })
        }
        onBlur={() => menu.send({ type: 'element.commit' })}
      />
      {invalid && (
        <span class="mm-invalid" role="alert">
          {menu.translate(t('number.invalid'))}
        </span>
      )}
    </label>
  );
}
