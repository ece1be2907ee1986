import type { Span } from '@spanloom/core';
import { failSpan } from '@spanloom/core/adapter';
import type { Ending, StepDetails, StepKind, TokenUsage } from '../events.ts';
import { fields, guarded } from '../values.ts';
import { ABORTED, contentAttributes, DELTA_COUNTS, detailAttributes, usageAttributes } from './attributes.ts';
import { updateUsage } from './usage.ts';

/** The OpenAI and Anthropic clients name their abort error only through its class. */
function isAbort(error: unknown): boolean {
  const { name, constructor: type } = fields(error);
  return name === 'AbortError' || (typeof type === 'function' && type.name === 'APIUserAbortError');
}

/** The open span of a step or of a run. */
export class Step {
  readonly kind: StepKind;
  readonly span: Span;
  usage: TokenUsage = {};
  readonly #withContent: boolean;
  readonly #deltas = { text_delta: 0, thinking_delta: 0 };
  #responseModel: string | undefined;

  constructor(kind: StepKind, span: Span, withContent: boolean) {
    this.kind = kind;
    this.span = span;
    this.#withContent = withContent;
  }

  update(details: StepDetails): void {
    const { kind, span } = this;
    if (!span.isRecording()) return;
    guarded(() => {
      this.#responseModel = details.responseModel ?? this.#responseModel;
      span.setAttributes(detailAttributes(kind, { ...details, responseModel: this.#responseModel }));
      if (kind === 'LLM') this.usage = updateUsage(this.usage, details.usage);
      if (!this.#withContent) return;
      span.setAttributes(contentAttributes(kind, 'input', details.input));
      span.setAttributes(contentAttributes(kind, 'output', details.output));
    });
  }

  countDelta(kind: keyof typeof DELTA_COUNTS): void {
    this.#deltas[kind]++;
  }

  end(ending: Ending): void {
    const { span } = this;
    guarded(() => {
      span.setAttributes({
        ...usageAttributes(this.usage),
        [DELTA_COUNTS.text_delta]: this.#deltas.text_delta || undefined,
        [DELTA_COUNTS.thinking_delta]: this.#deltas.thinking_delta || undefined,
      });
      const { error } = ending;
      if (ending.aborted || isAbort(error)) span.setAttribute(ABORTED, true);
      else if (error !== undefined && error !== null) failSpan(span, error);
    });
    span.end();
  }
}
