// A backend's UI port, or a login form in front of it, answers 200 to anything and stores nothing.
import type { Outcome } from '../delivery/backend.ts';
import type { HttpReply } from './client.ts';

/** A `<` alone is not enough: a protobuf reply of 60 bytes begins with a line feed and that character. */
const MARKUP = /^\s*<[!?a-z]/i;
const SNIFFED_BYTES = 1024;

export function isWebPage({ body }: HttpReply): boolean {
  return MARKUP.test(new TextDecoder().decode(body.subarray(0, SNIFFED_BYTES)));
}

/** The outcome of a success that is a web page. */
export function webPageOutcome(fix: string): Outcome {
  return { kind: 'dropped', reason: 'rejected', problem: { cause: 'the answer is a web page', fix } };
}
