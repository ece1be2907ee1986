// What happened at a moment: a span's events, and logs.
import type { Attributes, EventRecord } from '@spanloom/core';
import type { ComponentChildren } from 'preact';
import type { StoredLog } from '../../model.ts';
import { formatDuration } from '../format.ts';
import { AttributeList, LongText, Marked, Some } from './text.tsx';
import { display, textOf } from './values.ts';

const LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
const LIBRARY_FRAME = /^\s+at .*(node_modules|node:)/;

export const formatOffset = (ms: number) => `${ms < 0 ? '−' : '+'}${formatDuration(Math.abs(ms))}`;

/** A frame's file name and line number wrap as one. */
function StackLine({ line }: { line: string }) {
  const cut = /^\s+at /.test(line) ? line.lastIndexOf('/') + 1 : 0;
  return (
    <div class={LIBRARY_FRAME.test(line) ? 'muted' : undefined}>
      <LongText text={cut ? line.slice(0, cut) : line} />
      {cut > 0 && (
        <span class="t-place">
          <LongText text={line.slice(cut)} />
        </span>
      )}
    </div>
  );
}

function Stack({ stack }: { stack: string }) {
  return (
    <div class="t-stack">
      <Some of={stack.split('\n')}>{(line, index) => <StackLine key={index} line={line} />}</Some>
    </div>
  );
}

function Entry(props: { offset: number; attributes: Attributes; children: ComponentChildren }) {
  const { 'exception.stacktrace': stack, ...rest } = props.attributes;
  return (
    <div class="t-entry">
      <div class="t-entry-head">
        {props.children}
        <span class="t-offset">{formatOffset(props.offset)}</span>
      </div>
      <AttributeList attributes={rest} />
      {stack !== undefined && <Stack stack={textOf(stack) ?? ''} />}
    </div>
  );
}

export function EventEntry({ event, origin }: { event: EventRecord; origin: number }) {
  return (
    <Entry offset={event.time - origin} attributes={event.attributes}>
      <strong class={event.name === 'exception' ? 't-entry-text danger' : 't-entry-text'}>
        <Marked text={event.name} />
      </strong>
    </Entry>
  );
}

export function LogEntry(props: { log: StoredLog; origin: number; children?: ComponentChildren }) {
  const { time, attributes, severityNumber, severityText, eventName, body } = props.log;
  const tone = severityNumber >= 17 ? 't-error' : severityNumber >= 13 ? 't-warning' : '';
  return (
    <Entry offset={time - props.origin} attributes={attributes}>
      <span class={`t-tag t-level ${tone}`}>
        {severityText || LEVELS[Math.ceil(severityNumber / 4) - 1] || 'LOG'}
      </span>
      <span class="t-entry-text">
        <LongText text={[eventName, display(body ?? '')].filter(Boolean).join(' ')} />
      </span>
      {props.children}
    </Entry>
  );
}
