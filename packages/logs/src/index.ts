export type { LogDraft } from '@spanloom/core/signals';
export { type AccessLog, type AccessLogOptions, accessLog } from './access.ts';
export {
  type AuditLog,
  type AuditLogOptions,
  type AuditProblem,
  type AuditVerdict,
  auditLog,
  type LineStats,
  type VerifyAuditLogOptions,
  verifyAuditLog,
} from './audit.ts';
export * from './events.ts';
export { configureLogs, type LogsOptions } from './logger/configure.ts';
export type { LogLevel } from './logger/levels.ts';
export { getLogger, type Logger, type LoggerOptions, type LogMethod } from './logger/logger.ts';
export type { LogProcessor } from './logger/processors.ts';
