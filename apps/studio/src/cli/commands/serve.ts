import { once } from 'node:events';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { DEFAULT_MAX_AGE_MS, DEFAULT_MAX_BYTES, defaultDatabasePath } from '../../server/defaults.ts';
import { UsageError } from '../errors.ts';
import { checkedToken, tokenOption } from '../flags.ts';
import type { Terminal } from '../terminal.ts';
import { age, size, someText, wholeNumber } from '../values.ts';

interface ServeFlags {
  port?: number;
  host?: string;
  db?: string;
  token?: string;
  maxAge?: number;
  maxSize?: number;
  json?: boolean;
}

/** The program itself, which serves when it is given no command. */
export function serveCommand(terminal: Terminal): Command {
  return new Command('spanloom-studio')
    .description('See your traces with no backend. With no command, it takes OTLP and serves the page.')
    .version(manifest.version)
    .option('-p, --port <port>', 'for OTLP and the page; 0 picks one (default: 4318)', wholeNumber(0, 65_535))
    .option('--host <address>', 'where to listen; any but loopback needs a token', someText)
    .option('--db <path>', 'the database file, or :memory: (default: in your data folder)', someText)
    .addOption(tokenOption('what every client must then present'))
    .option(
      '--max-age <duration>',
      `delete traces that arrived longer ago (default: ${DEFAULT_MAX_AGE_MS / 86_400_000}d)`,
      age,
    )
    .option(
      '--max-size <size>',
      `delete the oldest traces above this size (default: ${DEFAULT_MAX_BYTES / 2 ** 30}GiB)`,
      size,
    )
    .option('--json', 'print the address as JSON')
    .action(async (flags: ServeFlags, { args: [word], commands }: Command) => {
      if (word === undefined) return serve(flags, terminal);
      const names = commands.map((command) => command.name()).join(', ');
      throw new UsageError(`There is no command "${word}". The commands are ${names}.`);
    });
}

async function serve(flags: ServeFlags, terminal: Terminal): Promise<void> {
  const { port, host, db = defaultDatabasePath(), maxAge: maxAgeMs, maxSize: maxBytes } = flags;
  const token = checkedToken(flags.token);
  const stop = terminal.streams.stopSignal();
  const { startStudio } = await import('../../server/start.ts');
  const { url, close } = await startStudio({ port, host, db, token, maxAgeMs, maxBytes });
  terminal.result(flags, { url, db }, () => [
    `spanloom Studio is at ${url}`,
    '',
    `  Send traces  OTEL_EXPORTER_OTLP_ENDPOINT=${url}`,
    ...(token
      ? [
          '               OTEL_EXPORTER_OTLP_HEADERS=authorization=Bearer%20<token>',
          `  Sign in      ${url}/?token=<token>`,
        ]
      : []),
    `  Database     ${db}`,
  ]);
  if (!stop.aborted) await once(stop, 'abort');
  await close();
}
