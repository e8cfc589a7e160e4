import { link } from '../../core/pages/blueprints.ts';
import type { Page } from '../../core/pages/element.types.ts';
import { t } from '../../core/text/text.ts';
import {
  deletedPage,
  fileInformationPage,
  newGamePage,
  savesPage,
} from '../../features/saves/saves.pages.ts';
import type { Config } from '../config.ts';
import { overlayPage } from './overlay.ts';
import {
  aboutPage,
  examplesPage,
  type LinkTo,
  loadingPage,
  mainPage,
  pausePage,
} from './root-pages.ts';
import { controlsPage, languagePage, settingsPage } from './settings-pages.ts';

/** Leaving out Saves also leaves out the pages that only it leads to. */
const PARENTS: Record<string, string> = { FileInformation: 'Saves', Deleted: 'Saves' };

export function builtInPages<Save>(config: Config<Save>): Page[] {
  const { omitPages = [], examples = [], about = [], platform } = config;
  const isWanted = (id: string) =>
    !omitPages.includes(id) &&
    !omitPages.includes(PARENTS[id] ?? id) &&
    (id !== 'Examples' || examples.length > 0);
  const linkTo: LinkTo = (page, key) => isWanted(page) && link(page, t(key));
  const optional = [
    newGamePage(config.newGame),
    savesPage(platform.pickFiles !== undefined, linkTo),
    fileInformationPage,
    deletedPage,
    examplesPage(examples),
    settingsPage(config, linkTo),
    controlsPage(config.actions),
    languagePage(config.languages),
    aboutPage(about),
  ];
  const needed = [
    mainPage(config, linkTo),
    pausePage(linkTo),
    loadingPage,
    overlayPage(config.actions),
  ];
  return [...needed, ...optional.filter(({ id }) => isWanted(id))];
}
