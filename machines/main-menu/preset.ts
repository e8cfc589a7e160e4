import type { EventOf, FieldsOf, NoticeOf } from '../core/feature.types.ts';
import { title } from '../features/shell/title/index.ts';
import type { ByType, Menu } from '../core/menu.types.ts';
import type { CoreOptions } from '../core/options.ts';
import { withLiveChanges } from '../core/live-changes.ts';
import type { SettingRules } from '../core/setting.types.ts';
import type { MenuView } from '../core/view.types.ts';
import type { MenuEvent, MenuNotice } from '../core/vocabulary.ts';
import { composeMenu } from '../core/runtime/compose-menu.ts';
import { modHost } from '../features/mods/mod-host/index.ts';
import { settings } from '../features/settings/settings/index.ts';
import { secret } from '../features/shell/secret/index.ts';
import { rebinding } from '../features/input/rebinding/index.ts';
import type { FormatSource } from '../features/saving/format/index.ts';
import { fittedTo } from './fit.ts';
import { importSaves } from '../features/saving/import/index.ts';
import { continueButton } from '../features/saving/continuing/index.ts';
import { saves } from '../features/saving/saves/index.ts';
import { loading } from '../features/play/loading/index.ts';
import { playthrough } from '../features/saving/session/index.ts';
import { language } from '../features/settings/language/index.ts';
import { examples } from '../features/saving/examples/index.ts';
import { about } from '../features/shell/about/index.ts';
import { exit } from '../features/shell/exit/index.ts';
import { tutorial } from '../features/play/tutorial/index.ts';
import type { MenuOptions } from './options.ts';

const has = ({ features = [] }: Pick<MenuOptions, 'features'>, id: string) =>
  features.flat().some((feature) => feature && feature.id === id);

/** The features start in this order, and their dialogs lie over each other in this order. */
export const presetFeatures = <Save, Rules extends SettingRules>(
  options: Omit<MenuOptions<Save, never, Rules>, keyof CoreOptions> & Pick<MenuOptions, 'features'>,
  format: FormatSource<Save>,
) => [
  title(options.title ?? ''),
  secret(options.secret),
  tutorial({ version: options.tutorialVersion }),
  exit({ always: true }),
  language(options.languages ?? [], { always: true }),
  settings<Rules>(options.settings),
  importSaves({ drops: !options.omitPages?.includes('Saves') }),
  loading(options),
  ...(has(options, 'saving')
    ? []
    : [
        saves({ format, newGame: options.newGame, askName: options.askName }),
        playthrough(),
        continueButton({ button: options.continueButton ?? has(options, 'autosave') }),
      ]),
  examples(options.examples ?? []),
  about(options.about ?? []),
  rebinding({ conflicts: options.bindingConflicts, detailed: options.detailedControls }),
  modHost(options.mods),
];

type BuiltIn<Rules extends SettingRules> = ReturnType<
  typeof presetFeatures<unknown, Rules>
>[number];

/** The menu that the preset and a game's own features make. */
export type MainMenuWith<Features, Rules extends SettingRules = SettingRules> = Menu<
  MenuView & FieldsOf<BuiltIn<Rules>> & FieldsOf<Features>,
  MenuEvent | EventOf<Features>,
  ByType<MenuNotice | NoticeOf<Features>>
>;

export const composeMainMenu = <Save>(options: MenuOptions<Save>, format: FormatSource<Save>) =>
  withLiveChanges(
    composeMenu('mainMenu', {
      ...options,
      features: [
        ...presetFeatures(options, format).map(fittedTo(options.omitPages)),
        ...(options.features ?? []),
      ],
    }),
  );
