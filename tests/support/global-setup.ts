import { findChromium } from './chromium.ts';
import { serve } from './serve.ts';

export default async function setup({ provide }) {
  // Once, here: two workers must not unpack the packaged browser at the same time.
  await findChromium();
  const example = await serve('examples/pc-simulator');
  provide('exampleUrl', example.url);
  return example.close;
}
