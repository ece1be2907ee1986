import { FORMAT, VERSION } from './format.ts';

const text = { type: 'string' };
const flag = { type: 'boolean' };
const number = { type: 'number' };
const amount = { type: 'number', minimum: 0 };
const count = { type: 'integer', minimum: 0 };
const time = { type: 'number', description: 'Milliseconds since the epoch' };
const hex = (length: number) => ({ type: 'string', pattern: `^[0-9a-f]{${length}}$` });
const listOf = (items: object) => ({ type: 'array', items });

/** Other members are allowed, so that a version can gain some. */
const object = (required: Record<string, object>, optional: Record<string, object> = {}) => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const file = (name: string, schema: object): Readonly<Record<string, unknown>> => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  $id: `urn:spanloom:bundle:${VERSION}:${name}`,
  ...schema,
});

const usage = object(
  {},
  {
    inputTokens: amount,
    outputTokens: amount,
    cacheReadTokens: amount,
    cacheWriteTokens: amount,
    reasoningTokens: amount,
  },
);

const ofRunsAndSteps = {
  endTime: time,
  error: object({}, { type: text, message: text }),
  usage,
  cost: { ...number, description: 'US dollars' },
  inputHash: hex(64),
  outputHash: hex(64),
};

const run = object(
  {
    runId: text,
    name: text,
    traceId: hex(32),
    spanId: hex(16),
    startTime: time,
    capture: { enum: ['off', 'metadata', 'content', 'full'] },
    usage,
    retries: count,
    stepCount: count,
  },
  {
    ...ofRunsAndSteps,
    parentSpanId: hex(16),
    parentRunId: text,
    sessionId: text,
    userId: text,
    outcome: { enum: ['success', 'warning', 'failed'] },
    aborted: flag,
    slow: flag,
  },
);

const step = object(
  {
    index: count,
    stepId: text,
    kind: {
      enum: 'LLM TOOL CHAIN AGENT RETRIEVER RERANKER EMBEDDING GUARDRAIL EVALUATOR PROMPT DECISION'.split(
        ' ',
      ),
    },
    spanId: hex(16),
    parentSpanId: hex(16),
    startTime: time,
    status: { enum: ['open', 'ok', 'error', 'aborted'] },
    usage,
  },
  {
    ...ofRunsAndSteps,
    parentStepId: text,
    name: text,
    provider: text,
    model: text,
    responseModel: text,
    finishReason: text,
    timeToFirstTokenMs: number,
    toolCallId: text,
    retry: flag,
  },
);

/** The JSON Schema (draft 7) of each kind of file in a bundle. The package has them in `dist/schemas/` too. */
export const bundleSchemas = {
  manifest: file(
    'manifest',
    object({
      format: { const: FORMAT },
      version: { const: VERSION },
      sampled: flag,
      run,
      findings: listOf(object({ rule: text, severity: text, message: text, stepIds: listOf(text) })),
      dropped: count,
    }),
  ),
  step: file('step', step),
  content: file('content', object({ value: {} })),
  attachment: file(
    'attachment',
    object(
      {
        name: text,
        mediaType: text,
        file: { type: 'string', pattern: '^[0-9]+-[A-Za-z0-9_-]+\\.[a-z0-9]+$' },
        bytes: count,
        redacted: flag,
      },
      { step: count },
    ),
  ),
  annotation: file(
    'annotation',
    object({ time }, { step: count, verdict: text, score: number, cost: amount, note: text }),
  ),
};
