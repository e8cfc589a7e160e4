const [WIDTH, HEIGHT, QUALITY] = [256, 144, 0.7];

/**
 * The middle of a canvas as a JPEG of 256 by 144, for a scene's `thumbnail()`. A WebGL canvas is
 * blank unless it has just been drawn.
 */
export function thumbnailOf(source: HTMLCanvasElement | OffscreenCanvas | ImageBitmap): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const scale = Math.max(WIDTH / source.width, HEIGHT / source.height);
  const [width, height] = [source.width * scale, source.height * scale];
  canvas
    .getContext('2d')
    ?.drawImage(source, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height);
  return canvas.toDataURL('image/jpeg', QUALITY);
}
