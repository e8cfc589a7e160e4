// The parts of Playwright that playing the real game needs. The kit does not import Playwright.

export interface Locator {
  locator(selector: string): Locator;
  nth(index: number): Locator;
  click(options: { timeout: number; position?: { x: number; y: number } }): Promise<void>;
  boundingBox(options: { timeout: number }): Promise<{ width: number; height: number } | null>;
  fill(text: string): Promise<void>;
}

export interface GamePage {
  goto(url: string): Promise<{ status(): number } | null>;
  addInitScript(script: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  locator(selector: string): Locator;
  screenshot(options: { path: string }): Promise<unknown>;
  keyboard: { press(key: string): Promise<void>; type(text: string): Promise<void> };
  on(event: 'pageerror', listener: (error: Error) => void): unknown;
  close(): Promise<void>;
}

export interface GameBrowser<Page extends GamePage, PageOptions> {
  /** Each page that it makes has storage of its own. */
  newPage(options?: PageOptions): Promise<Page>;
}

/** What `playGame` and `walkGame` both take. */
export interface GameOptions<Page = GamePage, PageOptions = object> {
  /** Where the built game is served. */
  url: string;
  /** What the player plays with. By default `keyboard`. */
  input?: 'keyboard' | 'pad' | 'pointer';
  /** An expression that gives the menu in the page. By default `menu`. */
  menu?: string;
  /** Set it to false where the menu is drawn on a canvas. Only errors and the focus are checked then. */
  dom?: boolean;
  /** For Playwright's `newPage`, such as `{ viewport }`. */
  page?: PageOptions;
  /** Is called before the game loads, for example to put something into its storage. */
  before?(page: Page): unknown;
  /** The folder for the picture of a problem. By default `menu-problems`. */
  screenshots?: string;
  /** How long the game may take to start, load or save, in ms. By default 20,000. */
  timeout?: number;
}
