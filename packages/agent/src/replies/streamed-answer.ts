import type { Message } from '../messages.ts';
import type { ToolCallPiece } from './reply.ts';

/** For the text, and again for the arguments of all tool calls together. */
const MAX_CHARACTERS = 262_144;
const MAX_TOOL_CALLS = 128;

/** Joins the pieces of a streamed answer, up to a limit. */
export class StreamedAnswer {
  text = '';
  readonly #toolCalls = new Map<unknown, { id: string; name: string; arguments: string }>();
  #roomForArguments = MAX_CHARACTERS;

  addText(delta: string): void {
    this.text += delta.slice(0, MAX_CHARACTERS - this.text.length);
  }

  addToolPiece(piece: ToolCallPiece): void {
    let call = this.#toolCalls.get(piece.key);
    if (!call) {
      if (!piece.name || this.#toolCalls.size >= MAX_TOOL_CALLS) return;
      call = { id: piece.id ?? '', name: piece.name, arguments: '' };
      this.#toolCalls.set(piece.key, call);
    }
    const kept = piece.arguments?.slice(0, this.#roomForArguments) ?? '';
    call.arguments += kept;
    this.#roomForArguments -= kept.length;
  }

  messages(): Message[] | undefined {
    const toolCalls = [...this.#toolCalls.values()];
    if (!this.text && toolCalls.length === 0) return undefined;
    return [
      {
        role: 'assistant',
        ...(this.text && { content: this.text }),
        ...(toolCalls.length > 0 && { toolCalls }),
      },
    ];
  }
}
