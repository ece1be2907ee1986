import { checkArgument, checkOptions } from '../../config/check.ts';
import { DELIVERED, errorCode, type Outcome, type Transport } from '../delivery/backend.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import type { Emitter } from '../emitter.ts';
import { backlogOf, IS_TEXT_STREAM, type TextStream, writeText } from '../text-stream.ts';
import { linesEmitter } from './lines.ts';

/** Options of {@link stream}. */
export interface StreamOptions extends DeliveryOptions {
  /** Where the lines go, such as `process.stdout`. The emitter never ends it. */
  stream: TextStream;
}

/** Writes spans to a stream as OTLP JSON lines. While the stream is slow, they wait in the bounded queue. */
export function stream(options: StreamOptions): Emitter {
  checkOptions('stream', options, { stream: IS_TEXT_STREAM, ...DELIVERY_CHECKS });
  checkArgument('stream', 'options.stream', options?.stream, IS_TEXT_STREAM);
  return linesEmitter('stream', options, streamTransport(options.stream, 'the stream'));
}

export function streamTransport(destination: TextStream, target: string): Transport {
  const decoder = new TextDecoder();
  const outcomeOf = (error: unknown): Outcome =>
    error ? { kind: 'dropped', reason: 'write_failed', problem: { cause: errorCode(error) } } : DELIVERED;

  return {
    target,
    // The next line waits until the stream has written this one: that is the back-pressure.
    concurrency: 1,
    send: (line) =>
      new Promise((resolve) =>
        writeText(destination, decoder.decode(line), (error) => resolve(outcomeOf(error))),
      ),
    sendSync(line) {
      let failure: unknown;
      writeText(destination, decoder.decode(line), (error) => {
        failure = error;
      });
      if (failure || !backlogOf(destination)) return outcomeOf(failure);
      const fix = 'Await shutdown() before process.exit(), or use file().';
      return { kind: 'dropped', reason: 'write_failed', problem: { cause: 'the process is exiting', fix } };
    },
  };
}
