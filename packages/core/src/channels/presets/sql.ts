import { type Preset, type ServerMessage, serverAttributes } from './preset.ts';

/** Only a known keyword is taken from a statement, so that no value can reach a span's name. */
const KEYWORD =
  /^[\s(]*(select|insert|update|delete|with|merge|replace|call|begin|start|commit|rollback|savepoint|release|create|alter|drop|truncate|set|show|use|explain|copy|listen|unlisten|notify|lock|grant|revoke|analyze|vacuum)\b/i;

interface SqlMessage extends ServerMessage {
  readonly query?: string | null;
}

const operationOf = ({ query }: SqlMessage) => KEYWORD.exec(query ?? '')?.[1]?.toUpperCase();

function statements(system: string): Preset<SqlMessage> {
  return {
    name(message) {
      const operation = operationOf(message);
      const { database } = message;
      return operation && database ? `${operation} ${database}` : String(operation || database || system);
    },
    attributes: (message) => ({
      ...serverAttributes(system, message),
      'db.operation.name': operationOf(message),
      'db.query.text': message.query ?? undefined,
    }),
  };
}

export function mysql2() {
  const query: Preset<SqlMessage & { readonly values?: unknown }> = {
    ...statements('mysql'),
    parameters: (message) => message.values,
    statusCode: (error) => (error.sqlState === undefined ? undefined : error.errno),
  };
  // No span, but a query that waited for a connection gets its own caller's context back.
  const waitForPool: Preset<object> = { name: () => undefined };
  return { 'mysql2:query': query, 'mysql2:execute': query, 'mysql2:pool:connect': waitForPool };
}

interface PostgresMessage extends SqlMessage {
  readonly host: string | null;
  readonly port: number | null;
  readonly parameters?: unknown;
}

export function postgres() {
  const query: Preset<PostgresMessage> = {
    ...statements('postgresql'),
    // The server is known only once the query has a connection.
    onEnd(span, { host, port }) {
      span.setAttributes({ 'server.address': host ?? undefined, 'server.port': port ?? undefined });
    },
    parameters: (message) => message.parameters,
    statusCode: (error) => (error.severity === undefined ? undefined : error.code),
  };
  return { 'postgres:query': query };
}
