// Reference data: ours is in tests/data, and other people's files are in the optional folder GIRTH_DATA.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const own = fileURLToPath(new URL('../../tests/data', import.meta.url));
const outside = resolve(process.env.GIRTH_DATA ?? '../shared/data');

export const hasOutsideFiles = existsSync(outside);

export const referencePath = (name) => resolve(existsSync(resolve(own, name)) ? own : outside, name);

export const referenceRows = (name) => JSON.parse(readFileSync(referencePath(name), 'utf8'));
