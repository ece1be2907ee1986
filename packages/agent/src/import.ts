export { type ReadMessageLogOptions, readMessageLog } from './import/read.ts';
export { type TraceMessageLogOptions, traceMessageLog } from './import/trace.ts';
