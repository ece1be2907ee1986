import type { Writable } from 'node:stream';
import { inert, inertJson } from './text/inert.ts';

/** What a command has of its process. */
export interface Streams {
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean };
  /** Takes over Ctrl-C, for a command that runs until it is stopped. */
  stopSignal(): AbortSignal;
}

/** Writes for the commands. It escapes every line, so that no span, file or server can drive the terminal. */
export class Terminal {
  readonly streams: Streams;
  exitCode = 0;
  private showsProgress = false;

  constructor(streams: Streams) {
    this.streams = streams;
  }

  print(lines: readonly string[]): void {
    this.write(this.streams.stdout, lines.map(inert));
  }

  /** Prints a command's result: one line of JSON, or else the lines for people. */
  result(options: { json?: boolean }, value: unknown, lines: () => readonly string[]): void {
    if (options.json) this.write(this.streams.stdout, [inertJson(JSON.stringify(value))]);
    else this.print(lines());
  }

  /** For what is not the result. It goes to stderr. */
  note(line: string): void {
    this.write(this.streams.stderr, [inert(line)]);
  }

  /** A note that the next line replaces, where the terminal allows that. */
  progress(line: string): void {
    if (this.streams.stderr.isTTY) {
      this.streams.stderr.write(`\r\x1b[K${inert(line)}`);
      this.showsProgress = true;
    } else this.note(line);
  }

  private write(stream: Writable, lines: readonly string[]): void {
    if (this.showsProgress) this.streams.stderr.write('\r\x1b[K');
    this.showsProgress = false;
    if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
  }
}
