import { isUtf8 } from 'node:buffer';

export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Text as editors and shells save it: UTF-8, UTF-16 either way round, or Notepad's "ANSI". */
export function decodeText(bytes: Uint8Array): string {
  // Without `stream`, some versions of Node take Windows-1252 for Latin-1 and lose its curly quotes.
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true });
  return text.replace(/\r\n?/g, '\n').replaceAll('\uFEFF', '');
}
