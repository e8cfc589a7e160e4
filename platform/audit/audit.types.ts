import type { PlaywrightPage } from '../testing/drivers/playwright.ts';
import type { LayoutKind } from '../testing/layout/measure.ts';
import type { Path } from '../testing/steps.ts';

/** A viewport, in CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

/** The parts of Playwright's `Page` that the audit needs. */
export interface AuditPage extends Pick<PlaywrightPage, 'goto' | 'evaluate' | 'waitForFunction'> {
  setViewportSize(size: Size): Promise<void>;
  screenshot(options: { type: 'jpeg'; quality: number }): Promise<Uint8Array>;
}

/** For `auditLayout`. */
export interface AuditOptions {
  page: AuditPage;
  /**
   * The URL of a page that draws a scripted menu with the same options, and calls `exposeToDriver`.
   */
  url: string;
  /** The HTML file to write. By default `layout-report.html`. */
  report?: string;
  /** By default 640 by 360, a phone and 1080p. */
  sizes?: readonly Size[];
  /** By default 1 and 2. */
  textScales?: readonly number[];
  /**
   * Language codes. By default all of the menu's languages, and `pseudo`, which is English made a
   * third longer.
   */
  languages?: readonly string[];
}

/** One language, size and text scale. */
export interface Variant extends Size {
  language: string;
  textScale: number;
}

/** Something that does not fit or cannot be seen, and the way to it. */
export interface LayoutProblem {
  kind: LayoutKind;
  /** The page and its tab, or the dialog. */
  screen: string;
  /** What is wrong, where, and then the path in words. */
  message: string;
  /** Every variant in which the problem was found. */
  variants: Variant[];
  path: Path;
}

/** What `auditLayout` has found. */
export interface Audit {
  problems: LayoutProblem[];
  /** The pages, tabs and dialogs that were looked at. */
  screens: string[];
  /** How many combinations of screen and variant were measured. */
  views: number;
}

export interface Shot {
  screen: string;
  variant: Variant;
  jpeg: Uint8Array;
}

export const describeVariant = ({ language, width, height, textScale }: Variant) =>
  `${language}, ${width} by ${height}, text at ${textScale * 100}%`;
