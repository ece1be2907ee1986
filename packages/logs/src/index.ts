export type { LogDraft } from '@spanloom/core/signals';
export { configureLogs, type LogsOptions } from './logger/configure.ts';
export type { LogLevel } from './logger/levels.ts';
export { getLogger, type Logger, type LoggerOptions, type LogMethod } from './logger/logger.ts';
export type { LogProcessor } from './logger/processors.ts';
