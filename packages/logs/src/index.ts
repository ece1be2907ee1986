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
