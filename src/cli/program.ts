import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { GirthError } from '../core/errors.ts';
import { quote } from '../core/text.ts';
import { analysisParameters } from '../jobs/analyses/parameters.ts';
import { requestOfLink, threadCount } from '../jobs/modes/runMode.ts';
import { isModeName, loadMode, type ModeName, modeNames } from '../jobs/modes/table.ts';
import type { Mode } from '../jobs/request/mode.ts';
import { integer } from '../jobs/request/parameters.ts';
import { execute, type OutputFlags } from './execute.ts';
import { reportFailure } from './failure.ts';
import { readInput, withFileValues } from './files.ts';
import { addFlags } from './flags.ts';
import { harmless, note, print } from './terminal.ts';

const port = integer({
  help: 'The port to serve on, or 0 for any',
  min: 0,
  max: 65_535,
  fallback: undefined,
});

const place = integer({
  help: 'The last layer that it colours',
  min: 0,
  max: 2 ** 31 - 1,
  fallback: undefined,
});

const FOOTER = `
Without a command, girth serves the site on 127.0.0.1 and prints its address.

Examples:
  girth ramanujan --p 2 --q 43
  girth random --n 200 --m 260 --k 6 --out graph.edges
  girth analyze graph.edges --json
  girth compare graph.edges other.g6
  girth cage --d 3 --girth 13 --seconds 30
  girth simulate code.alist --ebn0 1..3:0.25

Exit status: 0 done, 2 a bad request or file, 3 no graph found within the budget.`;

function addOutputFlags(command: Command, givesGraph: boolean): void {
  command.option('--json', 'Print JSON: one object a line');
  if (givesGraph) {
    command
      .option('--out <file>', 'Write the graph, in the format of the extension')
      .option('--figure <file>', 'Write the page’s picture, as .svg or as TikZ in .tex')
      .option(
        '--view <name>',
        'Its view: rings, symmetry, cycle, force, tanner, matrix, walk, cut, made or rivals',
      )
      .option('--layer <number>', place.help, (text) => place.read(text, 'layer'))
      .option('--step <number>', 'Its step in walk or made, from 0', (text) => place.read(text, 'step'));
  }
  command.option('--threads <number>', threadCount.help, (text) => threadCount.read(text, 'threads'));
}

function addMode(program: Command, name: ModeName, mode: Mode): void {
  const command = program.command(name).description(mode.summary);
  const { file, parameters, graphless } = mode;
  const help = `${file?.help}, or - for standard input`;
  if (file?.flag) command.option(`--${file.flag} <file>`, help);
  else if (file) command.argument('[file]', help);
  const typed = addFlags(command, parameters);
  addOutputFlags(command, !graphless);
  command.action(async () => {
    const path: string | undefined = file?.flag ? command.getOptionValue(file.flag) : command.args[0];
    const open = async () => (path === undefined ? undefined : readInput(path));
    return execute(name, await withFileValues(parameters, typed()), open, command.opts<OutputFlags>());
  });
}

function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('Compute what a shared link shows')
    .argument('<url>', 'The link, in quotes, or only its part from the ?');
  const typed = addFlags(command, analysisParameters);
  addOutputFlags(command, true);
  command.action((url: string, flags: OutputFlags) => {
    const { mode, parameters, input } = requestOfLink(url);
    return execute(mode, { ...parameters, ...typed() }, async () => input, { ...flags, url });
  });
}

async function serve(flags: { port?: number }, { args: [word] }: Command): Promise<void> {
  if (word !== undefined) {
    const commands = [...modeNames, 'compare', 'run'].join(', ');
    throw new GirthError(
      'bad-parameter',
      `There is no command ${quote(word)}.`,
      `Choose one of ${commands}.`,
    );
  }
  const { serveSite } = await import('./serve.ts');
  print([`Girth Explorer is at ${await serveSite(flags.port)}`]);
  note('Press Ctrl-C to stop.');
}

/** Only the help and a mistake need every mode. */
function modesFor([first = '']: readonly string[]): readonly ModeName[] {
  if (isModeName(first)) return [first];
  return first === 'run' || first === 'compare' ? [] : modeNames;
}

async function createProgram(args: readonly string[]): Promise<Command> {
  const program = new Command('girth')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .enablePositionalOptions()
    .configureOutput({
      writeOut: (text) => print(text.trimEnd().split('\n')),
      outputError: (text, write) => write(text.split('\n').map(harmless).join('\n')),
    })
    .showHelpAfterError('Add --help to see the flags.')
    .option('--port <number>', port.help, (text) => port.read(text, 'port'))
    .helpCommand(true)
    .addHelpText('after', FOOTER);
  for (const name of modesFor(args)) addMode(program, name, await loadMode(name));
  if (!isModeName(args[0]) && args[0] !== 'run') (await import('./compare.ts')).addCompare(program);
  addRun(program);
  return program.allowExcessArguments().action(serve);
}

export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await (await createProgram(args)).parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
