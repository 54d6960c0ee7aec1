/** Turns the bytes of a text file into text, whatever the editor's encoding. */

export interface Decoded {
  readonly text: string;
  /** Set if the file marks no encoding and is not UTF-8, so that the code page is a guess. */
  readonly guessed?: 'windows-1251' | 'windows-1252';
  /** Set if the guess gives no plausible words. Different bytes still give different characters. */
  readonly garbled?: boolean;
}

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** Bytes 0x80 to 0x9f of Windows-1252. Some releases of Node decode them as Latin-1 controls. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function decodeWindows1251(bytes: Uint8Array): string {
  return new TextDecoder('windows-1251').decode(bytes);
}

function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(point > 0x10ffff ? 0 : point);
  }
  return text;
}

/** UTF-16 with no mark shows in its zero bytes: many, and nearly all on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 10 && zeros[0] * 10 < zeros[1]) return 'utf-16le';
  if (zeros[0] > sample.length / 10 && zeros[1] * 10 < zeros[0]) return 'utf-16be';
  return undefined;
}

/** Cyrillic words are all high bytes; an accented Latin letter stands among plain ones. */
function looksCyrillic(bytes: Uint8Array): boolean {
  const isPlainLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;
  let balance = 0;
  bytes.forEach((byte, at) => {
    if (byte < 0xc0) return;
    if (isPlainLetter(bytes[at - 1]) || isPlainLetter(bytes[at + 1])) balance--;
    else if (bytes[at - 1] >= 0xc0 || bytes[at + 1] >= 0xc0) balance++;
    // Standing alone, these are the signs for times and divide.
    else if (byte === 0xd7 || byte === 0xf7) balance--;
  });
  return balance >= 0;
}

/** Another code page shows in capitals after small letters, and in signs inside words. */
function isGarbled(text: string): boolean {
  const high = text.match(/[^\0-\x7f]/g) ?? [];
  const odd = (text.match(/[^\0-\x7f]{2,}/g) ?? []).flatMap(
    (stretch) => stretch.match(/\p{Ll}\p{Lu}|[^\p{L}\s\p{Pd}«»“”„‘’…№¿¡]/gu) ?? [],
  );
  return odd.length >= 2 && odd.length * 8 > high.length;
}

/** UTF-8 with a stray byte or two. A legacy code page almost never makes valid sequences. */
function damagedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const invalid = text.split('\ufffd').length - 1;
  const valid = text.replace(/[\0-\x7f\ufffd]+/g, '').length;
  return valid >= 3 * invalid ? text : undefined;
}

export function decode(bytes: Uint8Array): Decoded {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return { text: decodeUtf32(bytes, true) };
  if (startsWith(0, 0, 0xfe, 0xff)) return { text: decodeUtf32(bytes, false) };
  let wide: string | undefined;
  if (startsWith(0xff, 0xfe)) wide = 'utf-16le';
  else if (startsWith(0xfe, 0xff)) wide = 'utf-16be';
  else if (bytes.includes(0)) wide = unmarkedUtf16(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    return { text: UTF_8.decode(bytes) };
  } catch {
    if (startsWith(0xef, 0xbb, 0xbf)) return { text: new TextDecoder().decode(bytes) };
    const damaged = damagedUtf8(bytes);
    if (damaged !== undefined) return { text: damaged };
    const guessed = looksCyrillic(bytes) ? 'windows-1251' : 'windows-1252';
    const text = guessed === 'windows-1251' ? decodeWindows1251(bytes) : decodeWindows1252(bytes);
    return { text, guessed, garbled: isGarbled(text) };
  }
}
