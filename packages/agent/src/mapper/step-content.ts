import type { Span } from '@spanloom/core';
import type { StepDetails, StepKind } from '../events.ts';
import type { Content } from '../record.ts';
import type { Values } from './attributes.ts';
import { withoutMedia } from './content.ts';
import {
  documentAttributes,
  inputAttributes,
  outputAttributes,
  toolAttributes,
} from './content-attributes.ts';

const CAPTURED = 'spanloom.agent.captured';

/** An app goes on adding to its list of messages. */
const asItIsNow = (value: unknown) => (Array.isArray(value) ? [...value] : value);

/** The prompt and the result of an open step, which wait for its end so as to take only the room left. */
export class StepContent {
  readonly raw: Content = {};
  #input: Values | undefined;
  #output: Values | undefined;
  #tools: Values | undefined;
  #documents: Values | undefined;

  update(kind: StepKind, details: StepDetails, span: Span | undefined): void {
    const { input = details.inputMessages, output = details.outputMessages, tools, documents } = details;
    if (input !== undefined) this.raw.input = asItIsNow(input);
    if ((output ?? documents) !== undefined) this.raw.output = asItIsNow(output ?? documents);
    if (!span?.isRecording()) return;
    if ((input ?? output) !== undefined) {
      // Core learns a trace's secrets from the values it is handed. It must have them now, and not as text.
      span.setAttribute(CAPTURED, withoutMedia([input, output])).setAttribute(CAPTURED, true);
    }
    if (input !== undefined) this.#input = inputAttributes(kind, details);
    if (output !== undefined) this.#output = outputAttributes(kind, details);
    if (tools) this.#tools = toolAttributes(tools);
    if (documents) this.#documents = documentAttributes(kind, documents, true);
  }

  /** The most telling first. */
  attributes(): (Values | undefined)[] {
    return [this.#output, this.#input, this.#documents, this.#tools];
  }
}
