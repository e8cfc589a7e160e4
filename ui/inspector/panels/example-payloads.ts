import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import type { AnyView } from '../../../machines/core/view.types.ts';
import { modalsOf } from '../history/requests.ts';

/** A likely payload for one of the engine's events. */
export function examplePayload(menu: AnyMenu, type: string): object {
  const { saves, focus: id, stack }: AnyView = menu.getView();
  const file = saves?.slots[0]?.file ?? '';
  const examples: [RegExp, object][] = [
    [/^page\.show/, { page: 'Settings' }],
    [/^menu\.hide$/, { hidden: true }],
    [/^stack\.reset/, { root: stack[0] }],
    [/^modal\.open/, { id: modalsOf(menu)[0] ?? '' }],
    [/^element\.(edit|type)/, { id, text: '' }],
    [/^element\.change/, { id, value: 0 }],
    [/^element\.step/, { id, by: 1 }],
    [/^element\.(focus|press)/, { id }],

    [/^input\.intent/, { intent: 'down' }],
    [/^input\.press/, { press: { device: 'key', code: 'ArrowDown' } }],
    [/^input\.device/, { device: 'pad' }],
    [/^binding\.(capture|clear)/, { action: 'menu.pause', device: 'key' }],
    [/^binding\.reset$/, { action: 'menu.pause' }],
    [/^pad\.(found|lost)/, { pad: 0 }],
    [/^player\.join$/, { device: 'key' }],
    [/^player\.leave/, { player: 0 }],

    [/^scene\.load$/, { scene: 0 }],
    [/^loading\.progress/, { progress: 0.5 }],
    [/^score\.submit/, { score: 100 }],
    [/^achievement\.unlock$/, { id: '' }],
    [/^achievement\.progress/, { id: '', value: 1 }],

    [/^(example\.load|save\.create|save\.as|score\.name)$/, { name: '' }],
    [/^save\.rename$/, { file, name: '' }],
    [/^save\.(load|edit|export|copyText|delete|undelete|erase|revert)$/, { file }],
    [/^save\.pasteText/, { text: '' }],
    [/^files\.drop/, { files: [] }],
    [/^slot\.(load|save|replace)$/, { slot: 1 }],
    [/^picture\.(request|release)/, { picture: '' }],
    [/^earned\.add/, { record: '', key: '' }],
    [/^earned\.clear/, { record: '' }],
    [/^sync\.resolve/, { file, keep: 'both' }],
    [/^sync\.changeAccount/, { saves: 'aside' }],

    [/^settings\.change$/, { key: 'Volume', value: 0.5 }],
    [/^language\.select/, { code: 'EN' }],
    [/^display\.fullscreen$/, { isOn: true }],
    [/^display\.preset/, { preset: '' }],
    [/^sound\.play/, { cue: 'confirm' }],

    [/^toast\.show/, { text: 'Hello' }],
    [/^question\.ask/, { id: 'sure', question: { title: 'Are you sure?' } }],
    [/^credits\.scroll/, { line: 0 }],
    [/^splash\.logoFailed/, { src: '' }],
    [/^portal\.break$/, { id: '' }],
    [/^portal\.reward$/, { id: '', reward: '' }],
  ];
  return examples.find(([pattern]) => pattern.test(type))?.[1] ?? {};
}
