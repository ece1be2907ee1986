import { type Preset, type ServerMessage, serverAttributes } from './preset.ts';

const COMMAND = /^[a-z][\w.]{0,39}$/i;
/** The first word of an error reply, such as `WRONGTYPE`. */
const ERROR_PREFIX = /^[A-Z]{3,20}(?= |$)/;
const MAX_PLACEHOLDERS = 32;

interface CommandMessage extends ServerMessage {
  readonly command: string;
  readonly args: readonly string[];
}

interface BatchMessage extends ServerMessage {
  readonly batchMode: string;
  readonly batchSize: number;
}

const commandOf = ({ command }: CommandMessage) =>
  COMMAND.test(command) ? command.toUpperCase() : undefined;

const statusCode: Preset<object>['statusCode'] = (error) => ERROR_PREFIX.exec(String(error.message))?.[0];

/** `firstArgument` is where the arguments start in `args`. */
function commands(firstArgument: number): Preset<CommandMessage> {
  return {
    name: (message) => commandOf(message) ?? 'redis',
    attributes(message) {
      const command = commandOf(message);
      const count = Math.min(Math.max(message.args.length - firstArgument, 0), MAX_PLACEHOLDERS);
      return {
        ...serverAttributes('redis', message),
        'db.operation.name': command,
        'db.query.text': command && command + ' ?'.repeat(count),
      };
    },
    parameters: (message) => message.args.slice(firstArgument),
    statusCode,
  };
}

const batches: Preset<BatchMessage> = {
  name: (message) => message.batchMode,
  attributes: (message) => ({
    ...serverAttributes('redis', message),
    'db.operation.name': message.batchMode,
    'db.operation.batch.size': message.batchSize > 1 ? message.batchSize : undefined,
  }),
  statusCode,
};

export const redis = () => ({ 'node-redis:command': commands(1), 'node-redis:batch': batches });

export const ioredis = () => ({ 'ioredis:command': commands(0), 'ioredis:batch': batches });
