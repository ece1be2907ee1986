export { type AccessLog, type AccessLogOptions, accessLog } from './access/access-log.ts';
export type { LineStats } from './lines/queue.ts';
