// A model's turn as each provider's API sends it, whole and streamed.

export interface Turn {
  readonly text: string;
  readonly toolCalls: readonly { readonly id: string; readonly name: string; readonly input: object }[];
  readonly usage: { inputTokens: number; cacheReadTokens: number; outputTokens: number };
}

type Head = { id: string; model: string };
type StreamEvent = Record<string, unknown>;

export const frame = (event: StreamEvent) =>
  `${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`;

const pieces = (text: string) => text.match(/.{1,8}/gs) ?? [];

function completion({ text, toolCalls, usage }: Turn, head: Head) {
  const calls = toolCalls.map(({ id, name, input }) => ({
    id,
    type: 'function',
    function: { name, arguments: JSON.stringify(input) },
  }));
  const message = { role: 'assistant', content: text || null, tool_calls: calls.length ? calls : undefined };
  return {
    ...head,
    object: 'chat.completion',
    created: 1,
    choices: [{ index: 0, message, finish_reason: calls.length ? 'tool_calls' : 'stop' }] as const,
    usage: {
      prompt_tokens: usage.inputTokens,
      completion_tokens: usage.outputTokens,
      total_tokens: usage.inputTokens + usage.outputTokens,
      prompt_tokens_details: { cached_tokens: usage.cacheReadTokens },
    },
  };
}

function completionStream(turn: Turn, head: Head) {
  const { choices, usage } = completion(turn, head);
  const shared = { ...head, object: 'chat.completion.chunk', created: 1 };
  const chunk = (delta: object, finish_reason: string | null = null) =>
    frame({ ...shared, choices: [{ index: 0, delta, finish_reason }] });
  return [
    chunk({ role: 'assistant', content: '' }),
    ...pieces(turn.text).map((content) => chunk({ content })),
    ...turn.toolCalls.flatMap(({ id, name, input }, index) => [
      chunk({ tool_calls: [{ index, id, type: 'function', function: { name, arguments: '' } }] }),
      ...pieces(JSON.stringify(input)).map((piece) =>
        chunk({ tool_calls: [{ index, function: { arguments: piece } }] }),
      ),
    ]),
    chunk({}, choices[0].finish_reason),
    frame({ ...shared, choices: [], usage }),
    'data: [DONE]\n\n',
  ];
}

const outputText = (text: string) => ({ type: 'output_text', text, annotations: [] });

function response({ text, toolCalls, usage }: Turn, head: Head) {
  const status = 'completed';
  const output: StreamEvent[] = toolCalls.map(({ id, name, input }) => ({
    type: 'function_call',
    id: `fc_${id}`,
    call_id: id,
    name,
    arguments: JSON.stringify(input),
    status,
  }));
  if (text)
    output.push({ type: 'message', id: 'msg_1', role: 'assistant', status, content: [outputText(text)] });
  return {
    ...head,
    object: 'response',
    created_at: 1,
    status,
    output,
    usage: {
      input_tokens: usage.inputTokens,
      output_tokens: usage.outputTokens,
      total_tokens: usage.inputTokens + usage.outputTokens,
      input_tokens_details: { cached_tokens: usage.cacheReadTokens },
      output_tokens_details: { reasoning_tokens: 0 },
    },
  };
}

function responseStream(turn: Turn, head: Head) {
  const whole = response(turn, head);
  const items = whole.output.flatMap((item, output_index) => {
    const at = { item_id: item.id, output_index };
    const inText = { ...at, content_index: 0 };
    const isText = item.type === 'message';
    const deltas = isText
      ? [
          { type: 'response.content_part.added', ...inText, part: outputText('') },
          ...pieces(turn.text).map((delta) => ({ type: 'response.output_text.delta', ...inText, delta })),
        ]
      : pieces(String(item.arguments)).map((delta) => ({
          type: 'response.function_call_arguments.delta',
          ...at,
          delta,
        }));
    const empty = { ...item, status: 'in_progress', ...(isText ? { content: [] } : { arguments: '' }) };
    return [
      { type: 'response.output_item.added', output_index, item: empty },
      ...deltas,
      { type: 'response.output_item.done', output_index, item },
    ];
  });
  return [
    { type: 'response.created', response: { ...whole, status: 'in_progress', output: [], usage: null } },
    ...items,
    { type: 'response.completed', response: whole },
  ].map((event, sequence_number) => frame({ ...event, sequence_number }));
}

function message({ text, toolCalls, usage }: Turn, head: Head) {
  const content: StreamEvent[] = toolCalls.map(({ id, name, input }) => ({
    type: 'tool_use',
    id,
    name,
    input,
  }));
  if (text) content.push({ type: 'text', text });
  return {
    ...head,
    type: 'message',
    role: 'assistant',
    content,
    stop_reason: toolCalls.length ? 'tool_use' : 'end_turn',
    stop_sequence: null,
    usage: {
      input_tokens: usage.inputTokens - usage.cacheReadTokens,
      cache_read_input_tokens: usage.cacheReadTokens,
      output_tokens: usage.outputTokens,
    },
  };
}

function messageStream(turn: Turn, head: Head) {
  const whole = message(turn, head);
  const { stop_reason, usage } = whole;
  const blocks = whole.content.flatMap((block, index) => {
    const isText = block.type === 'text';
    const deltas = isText
      ? pieces(turn.text).map((text) => ({ type: 'text_delta', text }))
      : pieces(JSON.stringify(block.input)).map((partial_json) => ({
          type: 'input_json_delta',
          partial_json,
        }));
    const content_block = { ...block, ...(isText ? { text: '' } : { input: {} }) };
    return [
      { type: 'content_block_start', index, content_block },
      ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
      { type: 'content_block_stop', index },
    ];
  });
  const started = { ...whole, content: [], stop_reason: null, usage: { ...usage, output_tokens: 1 } };
  return [
    { type: 'message_start', message: started },
    ...blocks,
    { type: 'message_delta', delta: { stop_reason }, usage: { output_tokens: usage.output_tokens } },
    { type: 'message_stop' },
  ].map(frame);
}

export const wireFormats = [
  { suffix: '/chat/completions', whole: completion, stream: completionStream },
  { suffix: '/responses', whole: response, stream: responseStream },
  { suffix: '/messages', whole: message, stream: messageStream },
] as const;
