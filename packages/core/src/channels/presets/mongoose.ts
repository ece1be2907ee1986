import { type Preset, type ServerMessage, serverAttributes } from './preset.ts';

interface MongooseMessage extends ServerMessage {
  readonly operation: string;
  readonly collection?: string;
}

const operations: Preset<MongooseMessage> = {
  name: ({ operation, collection }) => (collection ? `${operation} ${collection}` : operation),
  attributes: (message) => ({
    ...serverAttributes('mongodb', message),
    'db.operation.name': message.operation,
    'db.collection.name': message.collection,
  }),
  statusCode: (error) => (typeof error.code === 'number' ? error.code : undefined),
};

// `mongoose:cursor:next` is left out: it would be a span for each document.
export const mongoose = () => ({
  'mongoose:query': operations,
  'mongoose:aggregate': operations,
  'mongoose:model:save': operations,
  'mongoose:model:insertMany': operations,
  'mongoose:model:bulkWrite': operations,
});
