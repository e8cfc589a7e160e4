const KEY = 129;
/** This many code units can safely be passed as the arguments of one call. */
const SLICE = 8192;

/** XORs each UTF-16 code unit with 129. It is its own inverse. */
export function mask(text: string): string {
  let masked = '';
  for (let start = 0; start < text.length; start += SLICE) {
    const units = new Array<number>(Math.min(SLICE, text.length - start));
    for (let index = 0; index < units.length; index++)
      units[index] = text.charCodeAt(start + index) ^ KEY;
    masked += String.fromCharCode.apply(null, units);
  }
  return masked;
}
