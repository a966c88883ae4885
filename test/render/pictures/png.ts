import { crc32, inflateSync } from 'node:zlib';
import { expect } from 'vitest';

/** Reads a PNG of unfiltered RGBA rows, checking each chunk's sum. */
export function decode(png) {
  const bytes = Buffer.from(png);
  expect(bytes.toString('latin1', 0, 8)).toBe('\x89PNG\r\n\x1a\n');
  const chunks = {};
  for (let at = 8; at < bytes.length; ) {
    const end = at + 8 + bytes.readUInt32BE(at);
    expect(bytes.readUInt32BE(end)).toBe(crc32(bytes.subarray(at + 4, end)));
    chunks[bytes.toString('latin1', at + 4, at + 8)] = bytes.subarray(at + 8, end);
    at = end + 4;
  }
  const [width, height] = [chunks.IHDR.readUInt32BE(0), chunks.IHDR.readUInt32BE(4)];
  const rows = inflateSync(chunks.IDAT);
  expect(rows.length).toBe(height * (4 * width + 1));
  const pixel = (x, y) => rows.readUInt32BE(y * (4 * width + 1) + 1 + 4 * x);

  /** The box around the pixels, given as 0xRRGGBBAA, that pass a test. */
  function where(test) {
    const box = { left: width, right: -1, top: height, bottom: -1, count: 0 };
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!test(pixel(x, y))) continue;
        box.left = Math.min(box.left, x);
        box.right = Math.max(box.right, x);
        box.top = Math.min(box.top, y);
        box.bottom = y;
        box.count++;
      }
    }
    return { ...box, width: box.right - box.left + 1, height: box.bottom - box.top + 1 };
  }
  return { width, height, where, painted: (hex) => where((rgba) => rgba >>> 8 === Number(hex.replace('#', '0x'))) };
}
