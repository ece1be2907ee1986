import type { LogRecord } from '../../model/log.ts';
import type { OtlpEncoding } from '../emitter.ts';
import { jsonLogs } from './json-logs.ts';
import { protobufLogs } from './protobuf-logs.ts';

export const LOG_ENCODING: OtlpEncoding<LogRecord> = { protobuf: protobufLogs, json: jsonLogs };
