import { type TextStream, writeText } from '@spanloom/core/signals';
import { absolutePath, fileDestination, readTail } from '../lines/file.ts';
import type { Destination, Written } from '../lines/queue.ts';

const ended = (lines: readonly string[]) => lines.map((line) => `${line}\n`);

export function toFile(path: string): Destination {
  // Under a process manager these are often sockets, which can't be opened by name.
  if (path === '/dev/stdout') return toStream(process.stdout);
  if (path === '/dev/stderr') return toStream(process.stderr);
  return fileDestination(absolutePath(path), (lines, descriptor, { size }) => {
    const endsMidLine = size > 0 && readTail(descriptor, size, 1).toString() !== '\n';
    return { preamble: endsMidLine ? '\n' : '', lines: ended(lines) };
  });
}

export function toStream(stream: TextStream): Destination {
  const write = (lines: readonly string[], done: (outcome: Written) => void) =>
    writeText(stream, ended(lines).join(''), (error) => done({ count: error ? 0 : lines.length, error }));
  return {
    write: (lines) => new Promise((resolve) => write(lines, resolve)),
    writeAtExit(unsettled, queued) {
      let outcome: Written = { count: queued.length };
      write(queued, (known) => {
        outcome = known;
      });
      const isStuck = ((stream as { writableLength?: number }).writableLength ?? 0) > 0;
      if (isStuck) return { count: 0, error: { code: 'the process is exiting' } };
      return { ...outcome, count: unsettled.length + outcome.count };
    },
  };
}
