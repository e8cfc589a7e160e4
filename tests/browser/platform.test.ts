import { expect, test } from 'vitest';
import { useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

test.each([
  [30, 60, 30],
  [60, 60, 60],
  [60, 144, 60],
  [90, 144, 90],
  [120, 60, 60],
])('a cap of %i on a %i Hz screen draws %i frames a second', async (cap, hertz, expected) => {
  const frames = await withKit(
    await open('blank'),
    ({ createBrowserPlatform }, [cap, hertz]) => {
      const { display } = createBrowserPlatform();
      let [next, drawn] = [undefined, 0];
      window.requestAnimationFrame = (callback) => {
        next = callback;
      };
      display.setFrameCap(cap);
      display.runFrames(() => drawn++);
      for (let tick = 0; tick < hertz * 10; tick++)
        next(500 + (tick * 1000) / hertz + (tick % 3) * 0.3);
      return drawn / 10;
    },
    [cap, hertz],
  );
  expect(Math.round(frames)).toBe(expected);
});

test('the click is synthesised at the master volume, and only after a gesture', async () => {
  const page = await open('blank');
  const levels = await withKit(page, ({ createBrowserPlatform }) => {
    const { audio } = createBrowserPlatform();
    const seen = [];
    let master;
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target) {
      if (target instanceof AudioDestinationNode) master = this;
      return connect.call(this, target);
    };
    const { setValueAtTime } = AudioParam.prototype;
    AudioParam.prototype.setValueAtTime = function (value, time) {
      if (value <= 1) seen.push(value * master.gain.value);
      return setValueAtTime.call(this, value, time);
    };
    // The driver's own calls count as gestures, so the browser has to be told otherwise.
    const activation = { hasBeenActive: false };
    Object.defineProperty(navigator, 'userActivation', { value: activation });
    audio.playClick();
    activation.hasBeenActive = true;
    for (const volume of [1, 0.5, 0]) {
      audio.setVolume(volume);
      audio.playClick();
    }
    return seen;
  });
  expect(levels).toEqual([0.25, 0.125]);
});
