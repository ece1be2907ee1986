import { type Command, CommanderError } from 'commander';
import { NoServerError } from '../client.ts';
import { addDoctor } from './commands/doctor.ts';
import { addExport } from './commands/export.ts';
import { addImport } from './commands/import.ts';
import { addMcp } from './commands/mcp.ts';
import { addList, addShow, addStats } from './commands/read.ts';
import { serveCommand } from './commands/serve.ts';
import { addTail } from './commands/tail.ts';
import { addVerifyAudit } from './commands/verify-audit.ts';
import { EXIT, messageOf, UsageError } from './errors.ts';
import { type Streams, Terminal } from './terminal.ts';
import { inert } from './text/inert.ts';

const COMMANDS = [
  addTail,
  addList,
  addShow,
  addStats,
  addImport,
  addExport,
  addVerifyAudit,
  addDoctor,
  addMcp,
];

/** Runs one command line, and resolves with its exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const program = serveCommand(terminal)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help to see what it takes.')
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text.split('\n').map(inert).join('\n')),
    })
    .hook('preSubcommand', refuseEarlyFlags);
  for (const add of COMMANDS) add(program, terminal);
  // Set last, or the commands would inherit it. Serving names a stray word as an unknown command.
  program.allowExcessArguments().helpCommand(true);

  try {
    await program.parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
    terminal.note(`error: ${messageOf(error)}`);
    if (error instanceof UsageError) return EXIT.usage;
    return error instanceof NoServerError ? EXIT.noServer : EXIT.failed;
  }
}

/** In `--port 5000 list` the flag is the server's, and `list` would quietly ask another Studio. */
function refuseEarlyFlags(program: Command, command: Command): void {
  const early = program.options.find((flag) => program.getOptionValueSource(flag.attributeName()) === 'cli');
  if (early) throw new UsageError(`Put ${early.long} after the command: ${command.name()} ${early.long} …`);
}
