export { onRequestError } from './errors.ts';
export type { NextTracingOptions, TracedRequest, TracedResponse } from './options.ts';
export { createRegister, register } from './register.ts';
