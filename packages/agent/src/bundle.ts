export { annotateBundle } from './bundle/annotate.ts';
export type { BundleProblem } from './bundle/files.ts';
export type { BundleAnnotation, Judgement } from './bundle/format.ts';
export { type Bundle, type BundleStep, readBundle, validateBundle } from './bundle/read.ts';
export { bundleSchemas } from './bundle/schemas.ts';
