import type { EventOf, FieldsOf, NoticeOf } from '../core/feature.types.ts';
import { withLiveChanges } from '../core/live-changes.ts';
import type { ByType, Menu } from '../core/menu.types.ts';
import type { CoreOptions } from '../core/options.ts';
import { composeMenu } from '../core/runtime/compose-menu.ts';
import type { SettingRules } from '../core/setting.types.ts';
import type { MenuView } from '../core/view.types.ts';
import type { MenuEvent, MenuNotice } from '../core/vocabulary.ts';
import * as features from '../features/index.ts';
import type { FormatSource } from '../features/saving/format/save-format.ts';
import { fittedTo } from './fit.ts';
import type { MenuOptions } from './options.ts';

/** The order is that in which they start, and in which their dialogs lie over each other. */
export const presetFeatures = <Save, Rules extends SettingRules>(
  options: Omit<MenuOptions<Save, never, Rules>, keyof CoreOptions>,
  format: FormatSource<Save>,
) => [
  features.title(options.title ?? ''),
  features.secret(options.secret),
  features.tutorial({ version: options.tutorialVersion }),
  features.exit({ always: true }),
  features.language(options.languages ?? [], { always: true }),
  features.settings<Rules>(options.settings),
  features.importing({ drops: !options.omitPages?.includes('Saves') }),
  features.loading(options),
  features.saves({ format, newGame: options.newGame, askName: options.askName }),
  features.playthrough(),
  features.continuing({ button: options.continueButton }),
  features.examples(options.examples ?? []),
  features.about(options.about ?? []),
  features.rebinding({ conflicts: options.bindingConflicts, detailed: options.detailedControls }),
  features.modHost(options.mods),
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

const wantsContinue = ({
  continueButton,
  features = [],
}: Pick<MenuOptions, 'continueButton' | 'features'>) =>
  continueButton ?? features.flat().some((feature) => feature && feature.id === 'autosave');

export const composeMainMenu = <Save>(options: MenuOptions<Save>, format: FormatSource<Save>) =>
  withLiveChanges(
    composeMenu('mainMenu', {
      ...options,
      features: [
        ...presetFeatures({ ...options, continueButton: wantsContinue(options) }, format).map(
          fittedTo(options.omitPages),
        ),
        ...(options.features ?? []),
      ],
    }),
  );
