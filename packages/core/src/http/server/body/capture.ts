import { snapshot } from '../../../model/snapshot.ts';
import type { HeaderReader } from '../../../propagation/propagator.ts';
import type { LocalTrace } from '../../../tracer/local-trace.ts';
import type { RecordingSpan } from '../../../tracer/recording-span.ts';
import { type BodyContent, contentOf, recordedValue } from './content.ts';
import { BodySample } from './sample.ts';

/** One body on its way to a span. Whatever serves the request fills the sample. No method throws. */
export class BodyCapture {
  readonly sample: BodySample;
  private readonly side: 'request' | 'response';
  private readonly trace: LocalTrace;
  private content: BodyContent | undefined;

  constructor(side: 'request' | 'response', maxBytes: number, trace: LocalTrace) {
    this.sample = new BodySample(maxBytes);
    this.side = side;
    this.trace = trace;
  }

  /** Reads the sample, once, and adds its secrets to the request's own. */
  settle(headers: HeaderReader): void {
    if (this.content) return;
    const { trace } = this;
    trace.tracer.guard('Reading a body', () => {
      this.content = contentOf(this.sample, headers);
      const value = snapshot(this.content?.unrecorded ?? this.content?.value);
      if (value !== undefined) trace.tracer.settings.gate.learn(trace, `http.${this.side}.body`, value);
    });
  }

  /** Puts what has settled on the span. */
  record({ attributes }: RecordingSpan): void {
    const { content, side, trace } = this;
    if (!content) return;
    const redact = (text: string) => trace.tracer.settings.gate.text(text, trace.secrets);
    attributes.set(`http.${side}.body`, recordedValue(content, redact));
    attributes.set(`http.${side}.body.size`, content.size);
    if (content.isCut) attributes.set(`spanloom.${side}_body.truncated`, true);
  }
}
