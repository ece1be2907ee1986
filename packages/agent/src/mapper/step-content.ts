import type { StepDetails, StepKind } from '../events.ts';
import type { Content } from '../record.ts';
import type { Values } from './attributes.ts';
import {
  documentAttributes,
  inputAttributes,
  outputAttributes,
  toolAttributes,
} from './content-attributes.ts';

/** An app goes on adding to its list of messages. */
const asItIsNow = (value: unknown) => (Array.isArray(value) ? [...value] : value);

/** The prompt and the result of an open step, which wait for its end so as to take only the room left. */
export class StepContent {
  readonly raw: Content = {};
  #input: Values | undefined;
  #output: Values | undefined;
  #tools: Values | undefined;
  #documents: Values | undefined;

  update(kind: StepKind, details: StepDetails, isRecording: boolean): void {
    const { input = details.inputMessages, output = details.outputMessages, tools, documents } = details;
    if (input !== undefined) this.raw.input = asItIsNow(input);
    if ((output ?? documents) !== undefined) this.raw.output = asItIsNow(output ?? documents);
    if (!isRecording) return;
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
