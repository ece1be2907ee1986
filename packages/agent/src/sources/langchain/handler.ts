import { checkOptions } from '@spanloom/core/adapter';
import type { Ending, StepDetails } from '../../events.ts';
import { RunMapper } from '../../mapper/mapper.ts';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { fields, guarded, list, text } from '../../values.ts';
import { type Call, CallTree } from '../call-tree.ts';
import {
  chatMessage,
  endingOf,
  isAbort,
  nameOf,
  readDocuments,
  readRequest,
  readResult,
  readToolResult,
} from './values.ts';

const NODE_TAG = 'graph:step:';
const HIDDEN_TAG = 'langsmith:hidden';

/** A LangChain callback handler. One serves any number of runs at once. */
export interface LangChainHandler {
  readonly name: string;
  /** Keeps callbacks out of LangChain's background queue, where the current span is lost. */
  readonly awaitHandlers: boolean;
  /** Called by LangChain as it hands its callbacks on. */
  copy(): LangChainHandler;
  /** Called by LangChain, as are the handler's other callbacks. */
  handleChainStart(...details: unknown[]): void;
}

/** Ids and the rest of what every start callback is given. */
type Start = [subject: unknown, input: unknown, id: string, parentId?: string, ...rest: unknown[]];

/**
 * Records LangChain and LangGraph runs, inside the span that is current where they start.
 *
 * @example
 * await graph.invoke(input, { callbacks: [langChainHandler()] });
 */
export function langChainHandler(options?: AgentOptions): LangChainHandler {
  checkOptions('langChainHandler', options, agentChecks);
  const mapper = new RunMapper('chain', { ...options }, 'langchain');
  const calls = new CallTree(mapper);
  const wantsContent = (id: string | undefined) => mapper.wantsContent(calls.placeOf(id)?.runId);

  function start(
    id: string,
    parentId: string | undefined,
    metadata: unknown,
    step: Call['step'],
    run?: Call['run'],
  ) {
    if (calls.placeOf(parentId)) return calls.start(id, parentId, { step });
    const { thread_id, session_id, conversation_id, user_id } = fields(metadata);
    const identity = { sessionId: text(session_id ?? thread_id ?? conversation_id), userId: text(user_id) };
    calls.start(id, undefined, { run: { ...run, ...identity }, step: run ? undefined : step });
  }

  const startModel = (inputOf: (prompt: unknown) => unknown) =>
    safely((...[, prompts, id, parentId, extra, , metadata]: Start) => {
      const input = wantsContent(parentId) ? inputOf(list(prompts)[0]) : undefined;
      start(id, parentId, metadata, { ...readRequest(extra, metadata), stepKind: 'LLM', input });
    });
  const end = (read: (value: unknown, id: string) => StepDetails & Ending) =>
    safely((value: unknown, id: string) => calls.end(id, read(value, id)));
  const fail = end(endingOf);

  const handler = {
    name: 'spanloom',
    awaitHandlers: true,
    copy: (): LangChainHandler => handler,
    // LangChain's type declaration gives these arguments in another order than its code does.
    handleChainStart: safely((...[chain, input, id, parentId, tags, metadata, type, runName]: Start) => {
      const name = nameOf(chain, runName);
      const stepKind = type === 'prompt' ? 'PROMPT' : 'CHAIN';
      const isHidden = list(tags).includes(HIDDEN_TAG);
      start(id, parentId, metadata, isHidden ? undefined : { stepKind, name, input }, { name, input });
    }) as LangChainHandler['handleChainStart'],
    handleChainEnd: safely((output: unknown, id: string, _parentId: unknown, _tags: unknown, late: unknown) =>
      // A streamed chain knows its input only at the end.
      calls.end(id, { output, input: fields(late).inputs }),
    ),
    handleChainError: safely((error: unknown, id: string, parentId: string, tags: unknown) => {
      fail(error, id);
      // LangGraph may report no end for a graph that is aborted while a node runs.
      const isNode = list(tags).some((tag) => text(tag)?.startsWith(NODE_TAG));
      if (isNode && isAbort(error)) fail(error, parentId);
    }),
    handleChatModelStart: startModel((messages) => list(messages).map(chatMessage)),
    handleLLMStart: startModel((prompt) => prompt),
    handleLLMNewToken: safely((token: unknown, _index: unknown, id: string) => {
      const place = calls.placeOf(id);
      if (place && text(token))
        mapper.handle({ kind: 'text_delta', runId: place.runId, stepId: id, delta: text(token) });
    }),
    handleLLMEnd: end((result, id) => readResult(result, wantsContent(id))),
    handleLLMError: fail,
    handleToolStart: safely((...[tool, input, id, parentId, , metadata, runName, callId]: Start) =>
      start(id, parentId, metadata, {
        stepKind: 'TOOL',
        name: nameOf(tool, runName),
        toolCallId: text(callId),
        input,
      }),
    ),
    handleToolEnd: end(readToolResult),
    handleToolError: fail,
    handleRetrieverStart: safely((...[retriever, input, id, parentId, , metadata, runName]: Start) =>
      start(id, parentId, metadata, { stepKind: 'RETRIEVER', name: nameOf(retriever, runName), input }),
    ),
    handleRetrieverEnd: end((documents) => ({ documents: readDocuments(documents) })),
    handleRetrieverError: fail,
  };
  return handler;
}

function safely<Args extends unknown[]>(callback: (...args: Args) => void): (...args: Args) => void {
  return (...args) => guarded(() => callback(...args));
}
