export { type DatabaseClient, type DatabaseOptions, traceDatabases } from './channels/databases.ts';
export type { ChannelOptions } from './channels/options.ts';
export { traceChannel } from './channels/trace-channel.ts';
