/** Input that isn't OTLP. The message names the cause, and never quotes the input, which may hold a secret. */
export class MalformedError extends Error {
  override readonly name = 'MalformedError';
}
