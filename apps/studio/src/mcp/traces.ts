import type { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { findSpan, findTrace, isServer, type Source } from '../cli/source.ts';
import { spanLines } from '../cli/text/span.ts';
import { summaryTable } from '../cli/text/summaries.ts';
import { spanLabel, traceHeading, treeEntries } from '../cli/text/trace.ts';
import type { Trace } from '../model.ts';
import { answer, pageOfEntries, pageOfText, textOf, unpadded } from './answer.ts';
import { PERIOD, READ_ONLY, shortText, sinceOf } from './inputs.ts';

const MAX_FAILURES_AHEAD = 5;

const hexId = (digits: number) =>
  z
    .string()
    .regex(new RegExp(`^[0-9a-fA-F]{1,${digits}}$`), `Expected up to ${digits} hex digits`)
    .describe('The id, or enough of its start to be unique.');
const offset = z.number().int().min(0).default(0).describe('Where to go on, as the last answer says.');

export function addTraceTools(server: McpServer, source: Source): void {
  server.registerTool(
    'find_traces',
    {
      description:
        'List traces (requests, jobs, agent runs), newest first, one a line. Every filter must hold.',
      annotations: READ_ONLY,
      inputSchema: z.strictObject({
        search: shortText.optional().describe("Part of a span's name or of an error message."),
        ...PERIOD,
        route: shortText.optional().describe('Such as GET /users/:id.'),
        status: z.enum(['ok', 'error']).optional(),
        minMs: z.number().min(0).optional(),
        maxMs: z.number().min(0).optional(),
        model: shortText.optional(),
        session: shortText.optional(),
        attribute: z.array(shortText).max(10).optional().describe('Each is key=value, or a key alone.'),
        limit: z.number().int().min(1).max(50).default(20),
        cursor: shortText.optional().describe('From the last answer, for older traces.'),
      }),
    },
    async ({ search, lastMinutes, ...filters }) => {
      const { traces, next } = await source.list({ ...filters, q: search, since: sinceOf(lastMinutes) });
      const isPaused = isServer(source) && !(await source.status()).recording;
      return answer(
        textOf([
          ...(isPaused ? ['Recording is paused: new traces are discarded until resume_recording.'] : []),
          ...(traces.length > 0 ? summaryTable(traces).map(unpadded) : ['No traces match.']),
          ...(next ? [`[older traces: call again with cursor ${next}]`] : []),
        ]),
      );
    },
  );

  server.registerTool(
    'get_trace',
    {
      description: 'Read one trace as a tree of spans with timings, errors, logs, tokens and agent findings.',
      annotations: READ_ONLY,
      inputSchema: z.strictObject({ traceId: hexId(32), offset }),
    },
    async ({ traceId, offset }) => {
      const trace = await findTrace(source, traceId.toLowerCase());
      const heading = [
        ...traceHeading(trace),
        ...(offset === 0 ? firstFailures(trace) : []),
        'Spans, indented under their parents: id, start, duration, name',
      ];
      return answer(pageOfEntries(heading, treeEntries(trace, 'compact'), offset));
    },
  );

  server.registerTool(
    'get_span',
    {
      description:
        'Read one span in full: attributes, prompts and replies, events with stacks, logs and links.',
      annotations: READ_ONLY,
      inputSchema: z.strictObject({ traceId: hexId(32), spanId: hexId(16), offset }),
    },
    async ({ traceId, spanId, offset }) => {
      const trace = await findTrace(source, traceId.toLowerCase());
      return answer(pageOfText(textOf(spanLines(trace, findSpan(trace, spanId))), offset));
    },
  );
}

/** In a long trace they could be many pages down. The first to end is the likeliest cause. */
function firstFailures({ spans }: Trace): string[] {
  return spans
    .filter(({ status }) => status.code === 'error')
    .sort((a, b) => a.endTime - b.endTime)
    .slice(0, MAX_FAILURES_AHEAD)
    .map((span) => `Failed: ${span.spanId} ${spanLabel(span)}`);
}
