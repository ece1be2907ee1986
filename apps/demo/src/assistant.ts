import { traceAgent } from '@spanloom/agent';
import OpenAI from 'openai';

const MAX_TURNS = 5;

// Made up, like the model. Real models have their list prices built in.
const prices = { 'scripted-model': { input: 2.5, output: 10 } };

const tools: OpenAI.ChatCompletionTool[] = [
  {
    type: 'function',
    function: {
      name: 'check_stock',
      parameters: { type: 'object', properties: { item: { type: 'string' } } },
    },
  },
];

/** An agent loop: ask the model, run the tools that it wants, and repeat until it answers. */
export function createAssistant(modelUrl: string, checkStock: (item: string) => Promise<unknown>) {
  const openai = new OpenAI({ baseURL: modelUrl, apiKey: 'unused' });

  return (question: string) =>
    traceAgent('assistant', { prices }, async (run) => {
      const messages: OpenAI.ChatCompletionMessageParam[] = [{ role: 'user', content: question }];
      for (let turn = 0; turn < MAX_TURNS; turn++) {
        const request = { model: 'scripted-model', messages, tools };
        const reply = await run.llm(request, () => openai.chat.completions.create(request));
        const message = reply.choices[0]?.message;
        if (!message?.tool_calls) return message?.content;

        messages.push(message);
        for (const call of message.tool_calls.filter((call) => call.type === 'function')) {
          const input = JSON.parse(call.function.arguments);
          const stock = await run.tool(call.function.name, input, () => checkStock(input.item));
          messages.push({ role: 'tool', tool_call_id: call.id, content: JSON.stringify(stock) });
        }
      }
      throw new Error(`No answer after ${MAX_TURNS} turns`);
    });
}
