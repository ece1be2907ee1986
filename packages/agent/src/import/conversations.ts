import { isDeepStrictEqual } from 'node:util';
import { type Fields, fields, isObject, text } from '../values.ts';
import { type Entry, isResponse, readEntry, readResponse } from './entries.ts';
import { type Located, logError } from './problem.ts';

const MAX_MESSAGES = 200_000;
const MAX_DEPTH = 100;

export interface Conversation {
  readonly entries: Entry[];
  /** The latest request, with the entries that it sent. */
  request?: Fields;
  sent?: readonly Entry[];
}

const isRequest = (value: Fields) =>
  value.role === undefined &&
  value.type === undefined &&
  !isResponse(value) &&
  (value.messages !== undefined || value.input !== undefined);

/** Batch files and HTTP logs keep a request or a response under `body`. */
const bodyOf = (source: Located) => (isObject(fields(source.value).body) ? source.at('body') : source);

const isTooDeep = (value: unknown, depth = 0): boolean =>
  isObject(value) &&
  (depth >= MAX_DEPTH || Object.values(value).some((member) => isTooDeep(member, depth + 1)));

/** Sorts the values of a log into conversations. */
export function conversationsOf(documents: Iterable<Located>): Conversation[] {
  const log = new Conversations();
  for (const document of documents) {
    if (isTooDeep(document.value))
      throw document.error(`is nested deeper than the limit of ${MAX_DEPTH} levels`);
    log.add(document);
  }
  if (log.all.length === 0) throw logError('it holds no messages');
  return log.all;
}

class Conversations {
  readonly all: Conversation[] = [];
  /** The one that a loose message or response belongs to. */
  #open: Conversation | undefined;
  #messages = 0;

  add(source: Located): void {
    const value = fields(source.value);
    if (Array.isArray(value)) {
      this.#open = undefined;
      for (const item of source.items()) this.add(item);
      this.#open = undefined;
    } else if (value.role === undefined && (value.request !== undefined || isObject(value.response))) {
      if (value.request !== undefined) this.#addRequest(bodyOf(source.at('request')));
      else if (isRequest(value)) this.#addRequest(source);
      else if (this.#open?.entries.at(-1)?.reply) this.#open = undefined;
      if ((value.response ?? null) === null) return;
      this.#append(readResponse(bodyOf(source.at('response'))), source);
    } else if (isRequest(fields(bodyOf(source).value))) this.#addRequest(bodyOf(source));
    else this.#append(readEntry(source), source);
  }

  #append(entry: Entry, source: Located): void {
    if (++this.#messages > MAX_MESSAGES) throw source.error(`is past the limit of ${MAX_MESSAGES} messages`);
    if (!this.#open) {
      this.#open = { entries: [] };
      this.all.push(this.#open);
    }
    this.#open.entries.push(entry.reply ? { ...entry, request: this.#open.request } : entry);
  }

  #addRequest(source: Located): void {
    const request = fields(source.value);
    if (!isRequest(request)) throw source.error('has no "messages" or "input"');
    const listed = source.at(request.messages === undefined ? 'input' : 'messages');
    const isPrompt = request.messages === undefined && typeof listed.value === 'string';
    if (!isPrompt && !Array.isArray(listed.value)) throw listed.error('must be an array');
    const sent = isPrompt ? [said('user', listed.value)] : Array.from(listed.items(), readEntry);
    if (sent.length === 0) throw listed.error('is empty');

    const added = this.#open && continuation(this.#open, request, sent);
    if (!added) {
      this.#open = undefined;
      const system = request.system ?? request.instructions;
      if (system) this.#append(said('system', system), source);
    }
    for (const entry of added ?? sent) this.#append(entry, source);
    if (this.#open) Object.assign(this.#open, { request, sent });
  }
}

const said = (role: string, content: unknown): Entry => ({ fromModel: false, messages: [{ role, content }] });

/** What a request adds, if it carries on from the last response. Its history is not counted again. */
function continuation({ entries, sent: before }: Conversation, request: Fields, sent: readonly Entry[]) {
  const reply = entries.at(-1)?.reply;
  if (!reply) return undefined;
  if (text(request.previous_response_id) && request.previous_response_id === reply.responseId) return sent;
  if (!before?.every((entry, index) => isDeepStrictEqual(entry.messages, sent[index]?.messages)))
    return undefined;
  const rest = sent.slice(before.length);
  if (reply.error) return rest;
  if (!rest[0]?.fromModel) return undefined;
  const afterAnswer = rest.findIndex((entry) => !entry.fromModel);
  return afterAnswer === -1 ? [] : rest.slice(afterAnswer);
}
