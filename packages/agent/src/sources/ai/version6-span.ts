import { type Fields, fields, text } from '../../values.ts';
import { unexplained } from './details.ts';

const STATUS_ERROR = 2;

/** As much of an OpenTelemetry span as AI SDK 6 uses. It gathers what it is told, and hands it over once. */
export class GatheringSpan {
  readonly attributes: Record<PropertyKey, unknown>;
  error: unknown;
  #onEnd: ((span: GatheringSpan) => void) | undefined;

  constructor(attributes: Fields, onEnd?: (span: GatheringSpan) => void) {
    this.attributes = { ...attributes };
    this.#onEnd = onEnd;
  }

  setAttribute(key: string, value: unknown): this {
    this.attributes[key] = value;
    return this;
  }

  setAttributes(attributes: Fields): this {
    Object.assign(this.attributes, attributes);
    return this;
  }

  addEvent(_name: string, attributes: Fields = {}): this {
    return this.setAttributes(attributes);
  }

  recordException(exception: unknown): void {
    const { name, message, stack } = fields(exception);
    this.error = Object.assign(new Error(text(message)), { name, stack });
  }

  setStatus({ code }: { code: number }): this {
    if (code === STATUS_ERROR) this.error ??= unexplained('The AI SDK reported an error');
    return this;
  }

  end(): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    onEnd?.(this);
  }
}

interface StreamListener {
  part(part: Fields): void;
  broken(error: unknown): void;
}

/** The same parts at the reader's pace. The SDK tells its spans nothing of a stream that breaks. */
export function watchParts(stream: ReadableStream, listener: StreamListener): ReadableStream {
  const reader = stream.getReader();
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await reader.read().catch((error: unknown) => {
          listener.broken(error);
          throw error;
        });
        if (next.done) return controller.close();
        listener.part(fields(next.value));
        controller.enqueue(next.value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
