// Only what is named here is bundled. This entry of the library has no worker and no WebAssembly,
// and packs with the platform's own streams.
export {
  BlobReader,
  BlobWriter,
  Uint8ArrayReader,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
