export { type AuditLog, type AuditLogOptions, auditLog } from './audit/audit-log.ts';
export {
  type AuditProblem,
  type AuditVerdict,
  type VerifyAuditLogOptions,
  verifyAuditLog,
} from './audit/verify.ts';
export type { LineStats } from './lines/queue.ts';
