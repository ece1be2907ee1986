// The attributes that hold prompts and results, in both conventions.
import type { StepDetails, StepKind } from '../events.ts';
import { type Message, toMessages } from '../messages.ts';
import { fields, list, text } from '../values.ts';
import type { Values } from './attributes.ts';
import { asText, withoutMedia } from './content.ts';
import { HIDDEN, hides } from './hidden.ts';

// OpenInference spends an attribute on each member of a list, and a span has 128 of them by default.
const MAX_KEYS = { input: 40, output: 16, tools: 10, documents: 80 };
const MAX_ITEMS = 20;
const MAX_ITEM_CHARACTERS = 32_768;

type Side = 'input' | 'output';

const TOOL_CONTENT = { input: 'gen_ai.tool.call.arguments', output: 'gen_ai.tool.call.result' };

const defined = (values: Values) => Object.entries(values).filter(([, value]) => value !== undefined);

function flatten(prefix: string, items: Values[], maxKeys: number): Values {
  const entries = items.flatMap((item, index) =>
    defined(item).map(([key, value]) => [`${prefix}.${index}.${key}`, value]),
  );
  return Object.fromEntries(entries.slice(0, maxKeys));
}

const partText = (part: unknown) =>
  text(part) ?? (fields(part).type === 'text' ? text(fields(part).text) : undefined);

function messageKeys({ role, content, name, toolCallId, toolCalls }: Message): Values {
  const parts = list(content).map((part) => ({
    'message_content.type': 'text',
    'message_content.text': partText(part) ?? asText(part),
  }));
  const calls = list(toolCalls)
    .map(fields)
    .map((call) => ({
      'tool_call.id': call.id,
      'tool_call.function.name': call.name,
      'tool_call.function.arguments': asText(call.arguments),
    }));
  return {
    'message.role': role,
    'message.content': text(content),
    'message.name': name,
    'message.tool_call_id': toolCallId,
    ...flatten('message.tool_calls', calls, 15),
    ...flatten('message.contents', parts, 12),
  };
}

function genAiMessage({ role, content, name, toolCallId, toolCalls }: Message) {
  const said = [content ?? []]
    .flat()
    .map((part) => (partText(part) ? { type: 'text', content: partText(part) } : part));
  const calls = list(toolCalls).map((call) => ({ type: 'tool_call', ...fields(call) }));
  const result = { type: 'tool_call_response', id: toolCallId, response: content };
  return { role, name, parts: role === 'tool' ? [result] : [...said, ...calls] };
}

/** The first message, which sets the task, and as many of the latest as fit. */
function fitting(
  messages: readonly Message[],
  maxKeys: number,
  mask: (message: Message) => Message,
): Message[] {
  const latestFirst = messages.slice(Math.max(1, messages.length - MAX_ITEMS)).reverse();
  const kept: Message[] = [];
  let room = maxKeys;
  for (const message of [...messages.slice(0, 1), ...latestFirst]) {
    const copy = mask(fields(withoutMedia(message, MAX_ITEM_CHARACTERS)) as unknown as Message);
    room -= defined(messageKeys(copy)).length;
    if (room < 0 && kept.length > 1) break;
    kept.splice(1, 0, copy);
  }
  return kept;
}

/** A copy in which images, by address too, are hidden. */
function withoutImages(value: unknown): unknown {
  const isImage = (member: unknown) =>
    ['image', 'image_url', 'input_image'].includes(fields(member).type as string);
  return JSON.parse(
    JSON.stringify(value, (_, member) => (isImage(member) ? { type: 'image', image: HIDDEN } : member)) ??
      'null',
  );
}

function sideAttributes(kind: StepKind, side: Side, content: unknown, given: unknown): Values {
  if (content === undefined && given === undefined) return {};
  const SIDE = side.toUpperCase();
  if (hides(`${SIDE}S`)) return { [`${side}.value`]: HIDDEN };
  const hidesText = kind === 'LLM' && hides(`${SIDE}_TEXT`);
  const hidesMessages = kind === 'LLM' && hides(`${SIDE}_MESSAGES`, side === 'input' ? 'PROMPTS' : 'CHOICES');
  const hidesEmbedded =
    kind === 'EMBEDDING' &&
    (side === 'input' ? hides('EMBEDDINGS_TEXT') : hides('EMBEDDINGS_VECTORS', 'EMBEDDING_VECTORS'));
  const images = side === 'input' && hides('INPUT_IMAGES') ? withoutImages : (value: unknown) => value;
  // The raw value holds the same text as the messages do.
  const value =
    hidesText || hidesMessages || hidesEmbedded ? HIDDEN : images(withoutMedia(content ?? given ?? null));
  const json = asText(value);
  const values = {
    [`${side}.value`]: json,
    [`${side}.mime_type`]: typeof value === 'string' ? 'text/plain' : 'application/json',
    [TOOL_CONTENT[side]]: kind === 'TOOL' ? json : undefined,
    'gen_ai.retrieval.query.text': kind === 'RETRIEVER' && side === 'input' ? text(value) : undefined,
    'reranker.query': kind === 'RERANKER' && side === 'input' ? text(value) : undefined,
  };
  if (kind !== 'LLM' || hidesMessages) return Object.fromEntries(defined(values));
  const all = Array.isArray(given) ? given : toMessages(content, side === 'input' ? 'user' : 'assistant');
  const messages = fitting(all, MAX_KEYS[side], (message) =>
    hidesText && message.content !== undefined
      ? { ...message, content: HIDDEN }
      : (images(message) as Message),
  );
  return {
    ...values,
    [`gen_ai.${side}.messages`]: messages.length > 0 ? asText(messages.map(genAiMessage)) : undefined,
    [`spanloom.agent.${side}_messages_omitted`]: all.length - messages.length || undefined,
    ...flatten(`llm.${side}_messages`, messages.map(messageKeys), MAX_KEYS[side]),
  };
}

export const inputAttributes = (kind: StepKind, details: StepDetails) =>
  sideAttributes(kind, 'input', details.input, details.inputMessages);

export const outputAttributes = (kind: StepKind, details: StepDetails) =>
  sideAttributes(kind, 'output', details.output, details.outputMessages);

export function toolAttributes(offered: unknown): Values {
  if (list(offered).length === 0 || hides('INPUTS', 'LLM_TOOLS')) return {};
  const tools = list(withoutMedia(offered));
  const schemas = tools.slice(0, MAX_KEYS.tools).map((tool) => ({ 'tool.json_schema': asText(tool) }));
  return { 'gen_ai.tool.definitions': asText(tools), ...flatten('llm.tools', schemas, MAX_KEYS.tools) };
}

export function documentAttributes(kind: StepKind, found: unknown, withContent: boolean): Values {
  const isShown = withContent && !hides('OUTPUTS');
  const documents = list(found)
    .slice(0, MAX_ITEMS)
    .map(fields)
    .map(({ id, score, content, metadata }) => ({
      id: typeof id === 'number' ? String(id) : text(id),
      score: typeof score === 'number' ? score : undefined,
      content: isShown ? withoutMedia(content, MAX_ITEM_CHARACTERS) : undefined,
      metadata: isShown ? withoutMedia(metadata, MAX_ITEM_CHARACTERS) : undefined,
    }));
  if (documents.length === 0) return {};
  const keys = documents.map(({ id, score, content, metadata }) => ({
    'document.id': id,
    'document.score': score,
    'document.content': asText(content),
    'document.metadata': asText(metadata),
  }));
  const prefix = kind === 'RERANKER' ? 'reranker.output_documents' : 'retrieval.documents';
  return { 'gen_ai.retrieval.documents': asText(documents), ...flatten(prefix, keys, MAX_KEYS.documents) };
}
