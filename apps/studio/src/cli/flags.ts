// The flags that several commands share.
import { type Command, Option } from 'commander';
import type { TraceQuery } from '../model.ts';
import { UsageError } from './errors.ts';
import { attributeFilter, latency, moment, someText, wholeNumber } from './values.ts';

export interface SourceFlags {
  url?: string;
  port?: number;
  token?: string;
  db?: string;
  json?: boolean;
}

export interface FilterFlags extends Omit<TraceQuery, 'q' | 'minMs' | 'maxMs'> {
  search?: string;
  minDuration?: number;
  maxDuration?: number;
}

export const tokenOption = (description: string) =>
  new Option('--token <token>', description).env('SPANLOOM_STUDIO_TOKEN');

export const portOption = (description: string) =>
  new Option('-p, --port <port>', description).argParser(wholeNumber(1, 65_535)).conflicts('url');

/** Not a flag's own reader, whose error would quote the value. */
export function checkedToken(token: string | undefined): string | undefined {
  const trimmed = token?.trim() || undefined;
  if (trimmed === undefined || /^[\x21-\x7e]+$/.test(trimmed)) return trimmed;
  throw new UsageError('The token must be printable ASCII with no spaces.');
}

/** Likewise: a URL may hold a token. */
export function checkedUrl(text: string): URL {
  const typed = text.includes('://') ? text : `http://${text}`;
  if (/^https?:\/\/(?!\d+$)/i.test(typed) && URL.canParse(typed)) return new URL(typed);
  throw new UsageError('--url must be an http or https URL, such as http://localhost:4318.');
}

export function withSource(command: Command): Command {
  return command
    .option('--url <url>', 'the address of a running Studio')
    .addOption(portOption('its port on this machine (default: 4318)'))
    .addOption(tokenOption('its token'))
    .addOption(
      new Option('--db <path>', 'a database file, in place of a server')
        .argParser(someText)
        .conflicts(['url', 'port']),
    );
}

export function withPeriod(command: Command): Command {
  return command
    .option('--service <name>', 'only this service')
    .option('--since <time>', 'from an age such as 15m, or a time such as 2026-03-01T14:30', moment)
    .option('--until <time>', 'up to an age or a time', moment);
}

export function withFilters(command: Command): Command {
  return withPeriod(command)
    .option('-q, --search <text>', "part of a span's name or error message, or the start of a trace id")
    .option('--route <route>', 'only this route, such as "GET /users/:id"')
    .addOption(new Option('--status <status>', 'with or without a failed span').choices(['ok', 'error']))
    .option('--min-duration <duration>', 'at least this long, such as 250ms', latency)
    .option('--max-duration <duration>', 'at most this long', latency)
    .option('--model <name>', 'with a call to this model')
    .option('--session <id>', 'of this session')
    .option('--attribute <key[=value]>', 'with a span that has this attribute; may repeat', attributeFilter);
}

export function queryOf(flags: FilterFlags): TraceQuery {
  const { service, since, until, route, status, model, session, attribute } = flags;
  const { search: q, minDuration: minMs, maxDuration: maxMs } = flags;
  if ((since ?? 0) > (until ?? Infinity)) throw new UsageError('--since is later than --until.');
  if ((minMs ?? 0) > (maxMs ?? Infinity)) throw new UsageError('--min-duration is above --max-duration.');
  return { q, service, route, status, minMs, maxMs, model, session, attribute, since, until };
}

export const hasFilter = (query: TraceQuery) => Object.values(query).some((value) => value !== undefined);
