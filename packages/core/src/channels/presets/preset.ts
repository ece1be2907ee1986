import type { ChannelOptions } from '../options.ts';

/** How one of a client's channels reads in OpenTelemetry's database conventions. */
export interface Preset<Message extends object>
  extends Pick<ChannelOptions<Message>, 'name' | 'attributes' | 'onEnd'> {
  /** The values of a call, which are recorded only on request. */
  parameters?(message: Message): unknown;
  /** The server's own code for an error, if the error came from the server. */
  statusCode?(error: DatabaseError): unknown;
}

export interface DatabaseError {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly code?: unknown;
  readonly errno?: unknown;
  readonly sqlState?: unknown;
  readonly severity?: unknown;
}

/** The fields that most clients name alike. */
export interface ServerMessage {
  readonly database?: string | number | undefined;
  readonly serverAddress?: string | undefined;
  readonly serverPort?: number | undefined;
}

export function serverAttributes(system: string, message: ServerMessage): Record<string, unknown> {
  return {
    'db.system.name': system,
    'db.namespace': String(message.database ?? '') || undefined,
    'server.address': message.serverAddress ?? undefined,
    'server.port': message.serverPort ?? undefined,
  };
}
