export { encode, haveSameBytes, NOTHING_GIVEN, nameIn, summariseLong, takeDown } from './encode.ts';
export {
  type AnyFormat,
  type BasicSummary,
  type FormatSource,
  formatOf,
  inFull,
  type SaveFormat,
  type SaveSummary,
  type Stamp,
} from './save-format.ts';
