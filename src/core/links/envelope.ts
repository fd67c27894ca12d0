// The wrapping that every form of graph link shares:
//   form "." base64url(checksum, deflate(whole numbers as LEB128, then UTF-8 text))
import { deflateSync } from 'fflate';
import { GirthError } from '../errors.ts';
import { unpack } from '../formats/unpack.ts';

const CHECKSUM_BYTES = 4;
const MAX_UNPACKED_BYTES = 20_000_000;
const LONGEST_NUMBER_BYTES = 5;

export const damagedLink = (): GirthError =>
  new GirthError(
    'bad-link',
    'The graph in this link is cut off or damaged.',
    'Copy the whole link again, or ask its sender for the file. Mail and chat programs often shorten long links.',
  );

/** FNV-1a, 32 bits. */
function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  if (!/^[\w-]*$/.test(text) || text.length % 4 === 1) throw damagedLink();
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
}

/** Wraps whole numbers below 2^32, and then some text, as the value of `#graph=`. */
export function seal(form: string, numbers: Iterable<number>, text = ''): string {
  const head: number[] = [];
  for (let number of numbers) {
    for (; number >= 128; number >>>= 7) head.push((number & 127) | 128);
    head.push(number);
  }
  const tail = new TextEncoder().encode(text);
  const plain = new Uint8Array(head.length + tail.length);
  plain.set(head);
  plain.set(tail, head.length);

  const packed = deflateSync(plain, { level: 9 });
  const sealed = new Uint8Array(CHECKSUM_BYTES + packed.length);
  new DataView(sealed.buffer).setUint32(0, checksum(packed));
  sealed.set(packed, CHECKSUM_BYTES);
  return `${form}.${toBase64Url(sealed)}`;
}

export interface Contents {
  /** The next whole number. */
  next(): number;
  /** The text after the numbers. */
  text(): string;
}

function refuseBomb(bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  throw new GirthError(
    'too-large',
    `The graph in this link is too large: it unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB.`,
    'Open the graph from a file instead.',
  );
}

/** Opens what follows the form and its dot. */
export function unseal(body: string): Contents {
  const sealed = fromBase64Url(body);
  const packed = sealed.subarray(CHECKSUM_BYTES);
  if (packed.length === 0 || new DataView(sealed.buffer).getUint32(0) !== checksum(packed))
    throw damagedLink();
  const plain = unpack(packed, 'deflate', refuseBomb);
  if (!plain) throw damagedLink();
  let at = 0;
  return {
    next() {
      let number = 0;
      for (
        let place = 0, weight = 1;
        place < LONGEST_NUMBER_BYTES && at < plain.length;
        place++, weight *= 128
      ) {
        const byte = plain[at++];
        number += (byte & 127) * weight;
        if (byte < 128) return number;
      }
      throw damagedLink();
    },
    text: () => new TextDecoder().decode(plain.subarray(at)),
  };
}
