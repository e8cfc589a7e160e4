export interface Photographable {
  screenshot(options: { path: string }): Promise<unknown>;
}

let count = 0;

/** Each picture gets a name of its own, even where several test files write to one folder. */
export async function photograph(page: Photographable, folder = 'menu-problems') {
  const path = `${folder}/${Date.now()}-${++count}.png`;
  await page.screenshot({ path });
  return path;
}
