// Packs files into a zip archive without compression, as PKWARE's APPNOTE lays it out.

const VERSION = 20;
const UTF8_NAMES = 0x0800;
const FIRST_OF_1980 = 0x21;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  }
  return crc;
});

/** @param {Uint8Array} bytes */
const crc32 = (bytes) => ~bytes.reduce((crc, byte) => (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8), -1);

/** Every field is one or two little-endian words of 16 bits.
 * @param {...number} words */
const record = (...words) => Uint8Array.from(words.flatMap((word) => [word & 0xff, (word >>> 8) & 0xff]));

/** @param {number} value */
const wide = (value) => [value & 0xffff, value >>> 16];

/** @param {File[]} files */
export async function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const file of files) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const name = new TextEncoder().encode(file.name);
    const shared = [VERSION, UTF8_NAMES, 0, 0, FIRST_OF_1980, ...wide(crc32(bytes)), ...wide(bytes.length), ...wide(bytes.length), name.length, 0];
    const entry = new Blob([record(...wide(0x04034b50), ...shared), name, bytes]);
    directory.push(record(...wide(0x02014b50), VERSION, ...shared, 0, 0, 0, ...wide(0), ...wide(offset)), name);
    entries.push(entry);
    offset += entry.size;
  }
  const listing = new Blob(directory);
  return new Blob([...entries, listing, record(...wide(0x06054b50), 0, 0, files.length, files.length, ...wide(listing.size), ...wide(offset), 0)]);
}
