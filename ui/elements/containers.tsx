/** @jsxRuntime classic */
/** @jsx h */
import { h } from 'preact';
import type { ElementProps, InScope } from '../context.ts';
import { useBehaviour } from '../looks.ts';
import { captionOf, frameOf } from './parts.tsx';

export function Row({ element, children }: ElementProps, context: InScope) {
  const frame = { ...frameOf(element, 'mm-row'), ref: useBehaviour(element, context) };
  if (element.variant !== 'labelled') return <div {...frame}>{children}</div>;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot sit in a flex row.
    <div {...frame} role="group" aria-label={element.label}>
      {captionOf(element)}
      {children}
    </div>
  );
}

export const Group = ({ element, children }: ElementProps, context: InScope) => (
  <div {...frameOf(element, 'mm-group')} ref={useBehaviour(element, context)}>
    {children}
  </div>
);

export const Table = ({ element }: ElementProps) => (
  <table {...frameOf(element, 'mm-table')} aria-label={element.label}>
    {element.children?.map((row, index) => {
      const Cell = index ? 'td' : 'th';
      return (
        <tr key={row.id} class="mm-cells" aria-current={row.variant === 'marked'}>
          {row.children?.map((cell) => (
            <Cell key={cell.id} class="mm-cell">
              {captionOf(cell)}
            </Cell>
          ))}
        </tr>
      );
    })}
  </table>
);

export function Tabs({ menu, element, children }: ElementProps) {
  const { id, label, disabled, options = [], value: chosen, valueText } = element;
  return (
    <div {...frameOf(element, 'mm-group')}>
      <div class="mm-tabs" role="tablist" aria-label={label}>
        {options.map(({ value, label }) => (
          <button
            type="button"
            role="tab"
            class="mm-tab"
            key={String(value)}
            disabled={disabled}
            aria-selected={value === chosen}
            tabIndex={value === chosen ? 0 : -1}
            data-mm-id={value === chosen ? id : undefined}
            onClick={() => menu.send({ type: 'element.change', id, value })}
          >
            {label}
          </button>
        ))}
      </div>
      {element.children && (
        <div class="mm-group" role="tabpanel" aria-label={valueText}>
          {children}
        </div>
      )}
    </div>
  );
}

export const Screen = ({ element, children }: ElementProps) => (
  <section
    {...frameOf(element, 'mm-screen')}
    aria-label={element.label}
    style={{ ...element.style, '--_x': element.x ?? 50, '--_y': element.y ?? 50 }}
  >
    {children}
  </section>
);
