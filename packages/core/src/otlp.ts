export type { OtlpOptions } from './emitters/otlp/options.ts';
export { otlp } from './emitters/otlp/otlp.ts';
