// From a file's bytes to its text.
import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { chardet } from 'jschardet';
import { GirthError, setTo } from '../../errors.ts';
import { quote } from '../../text.ts';
import { crc32 } from '../crc32.ts';
import { checkLimit } from '../limits.ts';
import { unpack } from '../unpack.ts';

/** The encodings that are detected, by the detector's names and the decoder's. Given more, it misnames Western text. */
const DETECTED: Record<string, string> = {
  ascii: 'utf-8',
  'utf-8': 'utf-8',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  cp1252: 'windows-1252',
};
/** The detector takes some 20 ms a megabyte. */
const DETECTION = { includeEncodings: Object.keys(DETECTED), compatNames: false, maxBytes: 2_000_000 };
/** No text has these. The second is a line end of UTF-16 in the wrong byte order. */
const NOT_TEXT = /[\0\u0A00]/;
const BLOCK = 1 << 20;

/** The file itself, if it came gzipped. fflate does not check the checksum, and a flipped bit could give another graph. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  checkLimit('bytes', bytes.length);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const plain = bytes.length > 8 && unpack(bytes, 'gzip', (size) => checkLimit('bytes', size));
  if (plain) {
    // The trailer holds the checksum and the size of the last member, which is nearly always the only one.
    const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8);
    const member = plain.subarray(plain.length - trailer.getUint32(4, true));
    if (crc32(member) === trailer.getUint32(0, true)) return plain;
  }
  throw new GirthError('bad-file', 'This gzip file is cut off or damaged.', 'Download it again.');
}

/** A global replacement holds all its matches at once, so a huge text goes a block at a time. */
function byBlocks(text: string, change: (block: string) => string): string {
  const blocks: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + BLOCK + (text[start + BLOCK] === '\n' ? 1 : 0);
    blocks.push(change(text.slice(start, end)));
  }
  return blocks.join('');
}

/** Text copied from Markdown may come with its fence. The lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  const body = opening && text.trimEnd();
  return body?.endsWith('\n```') ? body.slice(opening?.length, -3) : text;
}

/** Nothing for bytes that do not decode. They are never replaced, since two labels could become one. */
function decoded(bytes: Uint8Array, encoding?: string): string | undefined {
  try {
    return new TextDecoder(
      encoding ?? getBOMEncoding(bytes) ?? DETECTED[String(chardet.detect(bytes, DETECTION).encoding)],
      { fatal: true },
    ).decode(bytes);
  } catch {
    return undefined;
  }
}

function askForEncoding(bytes: Uint8Array, given?: string): GirthError {
  const offered = bytes.includes(0) ? ['utf-16le', 'utf-16be'] : ['utf-8', 'windows-1252'];
  return new GirthError(
    'bad-file',
    given
      ? `This file is not text in the encoding ${quote(given)}, or no encoding has that name.`
      : 'This file is not text, or some of its bytes did not decode.',
    'Give its encoding, such as windows-1250 or shift_jis, or export the graph as text in UTF-8.',
    offered
      .filter((encoding) => !NOT_TEXT.test(decoded(bytes, encoding) ?? '\0'))
      .map((encoding) => setTo('encoding', encoding)),
  );
}

/** The one place where bytes become text: decoded, and with every line ended by LF alone. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04') {
    const suggestion = 'Unpack the archive, or save the sheet as CSV, and open that.';
    throw new GirthError('bad-file', 'This is a zip archive or a spreadsheet.', suggestion);
  }
  let text = decoded(bytes, encoding);
  if (text === undefined || NOT_TEXT.test(text)) throw askForEncoding(bytes, encoding);
  // One stray zero byte makes UTF-8 pass for UTF-16, whose reading of it has lost the line ends.
  if (!encoding && !text.includes('\n') && bytes.includes(10)) throw askForEncoding(bytes);
  if (text.includes('\r')) text = byBlocks(text, (block) => block.replace(/\r\n?/g, '\n'));
  // Joined files carry a byte-order mark each, and DOS programs end a file with Ctrl-Z.
  if (text.includes('\uFEFF')) text = byBlocks(text, (block) => block.replaceAll('\uFEFF', ''));
  // UTF-8's mark, above text that proved to be Windows-1252, is no part of the first label.
  if (text.startsWith('ï»¿')) text = text.slice(3);
  return withoutFence(text.endsWith('\x1A') ? text.slice(0, -1) : text);
}
