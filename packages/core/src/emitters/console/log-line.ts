import { type LogRecord, levelOf } from '../../model/log.ts';
import { isoTime } from '../plain-json.ts';
import { shorten } from './describe.ts';
import { painter } from './render.ts';

const COLORS = {
  trace: 'dim',
  debug: 'dim',
  info: 'green',
  warn: 'yellow',
  error: 'red',
  fatal: 'red',
} as const;
const MAX_BODY_LENGTH = 2000;
const MAX_VALUE_LENGTH = 200;
const MAX_STACK_LINES = 20;

/** A log record on one line, with the stack of its exception indented below. */
export function renderLog(record: LogRecord, color: boolean): string {
  const paint = painter(color);
  const level = levelOf(record.severityNumber);
  const { 'exception.stacktrace': stack, ...attributes } = record.attributes;
  const short = (text: string | undefined) => (text ? shorten(text, MAX_VALUE_LENGTH) : '');
  const cells = [
    paint('dim', isoTime(Math.floor(record.time))),
    paint(COLORS[level], level.toUpperCase().padEnd(5)),
    paint('magenta', record.scope.name && `[${short(record.scope.name)}]`),
    paint('bold', short(record.eventName)),
    record.body === null ? '' : shorten(record.body, MAX_BODY_LENGTH),
    ...Object.entries(attributes).map(
      ([key, value]) => paint('dim', `${short(key)}=`) + shorten(value, MAX_VALUE_LENGTH),
    ),
    paint('dim', record.traceId ? `trace ${record.traceId}` : ''),
  ];
  const frames = typeof stack === 'string' ? stack.split('\n', MAX_STACK_LINES) : [];
  return `${[cells.filter(Boolean).join(' '), ...frames.map((frame) => paint('dim', `  ${short(frame)}`))].join('\n')}\n`;
}
