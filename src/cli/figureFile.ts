// Writes the figure for `--figure`.
import { extname } from 'node:path';
import { GirthError } from '../core/errors.ts';
import { type Asked, checkView, type FigureFormat, writeFigure } from '../figures/write.ts';
import type { Outcome } from '../jobs/request/mode.ts';
import { checkWritable, OutputFile } from './outputFile.ts';

const FORMATS: Readonly<Record<string, FigureFormat | undefined>> = { '.svg': 'svg', '.tex': 'tikz' };

/** Refuses a path or a view at once, and not after the work. The result draws the figure and writes it. */
export function figureWriter(path: string, asked: Asked): (outcome: Outcome) => Promise<void> {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format)
    throw new GirthError(
      'bad-parameter',
      `${path} names no format of a figure.`,
      'End it in .svg, or in .tex for TikZ.',
    );
  checkView(asked);
  checkWritable(path);
  return async (outcome) => {
    const text = await writeFigure(asked, outcome, format);
    const file = new OutputFile(path);
    try {
      file.write(text);
      OutputFile.commit([file]);
    } finally {
      file.discard();
    }
  };
}
