import type { Platform } from '../../machines/core/ports.ts';

/** Frames arrive with some jitter. Without slack, a cap of 60 on a 60 Hz screen would drop some. */
const SLACK_MS = 1.5;

/** The browser's display, with a frame loop that follows the player's cap. */
export interface Display extends NonNullable<Platform['display']> {
  /** Calls `draw` at most as often as the frame cap allows, with the seconds since the last call. */
  runFrames(draw: (seconds: number) => void): () => void;
  /** Gives a canvas as many pixels as its size on screen and the render scale call for. */
  fitCanvas(canvas: HTMLCanvasElement): void;
}

export function createDisplay(): Display {
  let interval = 1000 / 60;
  let scale = 1;

  return {
    setFrameCap(fps) {
      interval = 1000 / fps;
    },
    setRenderScale(value) {
      scale = value;
    },
    runFrames(draw) {
      let last: number | undefined;
      let due = 0;
      let request = requestAnimationFrame(function frame(now) {
        request = requestAnimationFrame(frame);
        if (now < due - SLACK_MS) return;
        // Counting from when the frame was due keeps the average right on any refresh rate.
        due = now - due > interval ? now + interval : due + interval;
        const seconds = (now - (last ?? now)) / 1000;
        last = now;
        draw(seconds);
      });
      return () => cancelAnimationFrame(request);
    },
    fitCanvas(canvas) {
      const pixels = (length: number) => Math.max(1, Math.round(length * devicePixelRatio * scale));
      const [width, height] = [pixels(canvas.clientWidth), pixels(canvas.clientHeight)];
      // Setting a size clears the canvas, even where it is the same.
      if (canvas.width !== width || canvas.height !== height)
        Object.assign(canvas, { width, height });
    },
  };
}
