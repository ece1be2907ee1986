import OpenAI from 'openai';
import { expose } from '../harness/expose.ts';

let spans = 0;

async function spanloom(capture: 'metadata' | 'content') {
  const { createTracer } = await import('@spanloom/core');
  const { tracedFetch } = await import('@spanloom/agent/fetch');
  const { memory } = await import('@spanloom/core/memory');
  const emitter = memory();
  const tracer = createTracer({ emitters: [emitter] });
  collect = () => {
    spans += emitter.spans.filter(({ attributes }) => attributes['llm.token_count.prompt']).length;
    emitter.clear();
  };
  return { fetch: tracedFetch({ tracer, capture }) };
}

let collect = () => {};

const setups = {
  bare: async () => ({}),
  'spanloom, metadata': () => spanloom('metadata'),
  'spanloom, content': () => spanloom('content'),
  async OpenInference() {
    const { context } = await import('@opentelemetry/api');
    const { AsyncLocalStorageContextManager } = await import('@opentelemetry/context-async-hooks');
    const { TracerProvider } = await import('@opentelemetry/sdk-trace');
    const { OpenAIInstrumentation } = await import('@arizeai/openinference-instrumentation-openai');
    const counter = { onStart() {}, onEnd: () => void spans++, async forceFlush() {}, async shutdown() {} };
    context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
    const tracerProvider = new TracerProvider({ spanProcessors: [counter] });
    // Its types describe the version of `openai` that it was built with.
    new OpenAIInstrumentation({ tracerProvider }).manuallyInstrument(OpenAI as never);
    return {};
  },
};

const client = {
  /** Makes as many calls to warm up as it then measures. */
  async measure(setup: SetupName, baseURL: string, calls: number) {
    const openai = new OpenAI({ baseURL, apiKey: 'unused', maxRetries: 0, ...(await setups[setup]()) });
    let chunks = 0;
    const run = async () => {
      spans = chunks = 0;
      for (let call = 0; call < calls; call++) {
        const stream = await openai.chat.completions.create({
          model: 'gpt-4o',
          messages: [{ role: 'user', content: 'Where is my order? '.repeat(20) }],
          stream: true,
          stream_options: { include_usage: true },
        });
        for await (const chunk of stream) if (chunk.choices[0]?.delta.content) chunks++;
        collect();
      }
      await new Promise(setImmediate);
    };
    await run();
    const before = process.cpuUsage();
    await run();
    const { user, system } = process.cpuUsage(before);
    return { cpuMicrosPerCall: (user + system) / calls, spans, chunks };
  },
};

export type SetupName = keyof typeof setups;
export type Client = typeof client;
expose(client);
