// Each preset against its real client. MySQL and MongoDB are played by small servers on loopback.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { init, span, stats } from '@spanloom/core';
import { traceDatabases } from '@spanloom/core/channels';
import { memory } from '@spanloom/core/memory';
import { type Service, startPostgres, startRedis } from '@spanloom/testkit/services';
import { Redis } from 'ioredis';
import mongoose from 'mongoose';
import mysql from 'mysql2';
import postgres from 'postgres';
import { createClient } from 'redis';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';

const VALUE = 'marmalade';
const emitter = memory();
const calls = () => emitter.spans.filter((each) => each.kind === 'client');
const parents = () =>
  calls().map((call) => [call.name, emitter.spans.find((each) => each.spanId === call.parentSpanId)?.name]);

function expectNoValueAndNoOpenSpan() {
  expect(JSON.stringify(emitter.spans)).not.toContain(VALUE);
  expect(stats()).toMatchObject({ spansOpen: 0, callbackErrors: 0 });
}

/** Serves connections until the test ends, and returns the port. */
async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

beforeEach(() => {
  emitter.clear();
  init({ emitters: [emitter] });
  return traceDatabases();
});

describe('Redis', () => {
  let server: Service;
  beforeAll(async () => {
    server = await startRedis();
  });
  afterAll(() => server?.stop());

  async function connect(name: string) {
    const url = `${server.url}/2`;
    const client = name === 'redis' ? createClient({ url }) : new Redis(url, { lazyConnect: true });
    await client.connect();
    onTestFinished(async () => void (await client.quit()));
    return client;
  }

  test.each(['redis', 'ioredis'])('%s: transactions and errors, only inside a trace', async (name) => {
    const client = await connect(name);
    await client.set(VALUE, VALUE);
    expect(emitter.spans).toEqual([]);
    await span('request', async () => {
      await client.multi().set(VALUE, VALUE).get(VALUE).exec();
      await expect(client.incr(VALUE)).rejects.toThrow('not an integer');
    });
    expect(calls().filter((call) => call.attributes['db.operation.batch.size'])).toMatchObject([
      { name: 'MULTI', attributes: { 'db.operation.batch.size': 2, 'db.namespace': '2' } },
    ]);
    expect(calls().at(-1)).toMatchObject({
      name: 'INCR',
      status: { code: 'error' },
      attributes: { 'db.query.text': 'INCR ?', 'db.response.status_code': 'ERR', 'error.type': 'ERR' },
    });
    expectNoValueAndNoOpenSpan();
  });

  test.each(['redis', 'ioredis'])('%s: parameters and calls outside a trace, on request', async (name) => {
    const client = await connect(name);
    const undo = traceDatabases({ parameters: true, requireParent: false });
    await client.get('cart');
    undo();
    expect(calls()).toMatchObject([{ name: 'GET', attributes: { 'db.query.parameter.0': 'cart' } }]);
  });
});

test('postgres: a transaction, and an error that quotes its parameter', async () => {
  const server = await startPostgres();
  const sql = postgres(server.url);
  onTestFinished(() => sql.end().finally(server.stop));
  await sql`SELECT 1`;
  await span('request', async () => {
    await sql.begin((transaction) => transaction`select ${VALUE}::text`);
    await expect(sql`SELECT ${VALUE}::text::int`).rejects.toThrow(VALUE);
  });
  expect(parents()).toEqual(
    ['BEGIN', 'SELECT', 'COMMIT', 'SELECT'].map((keyword) => [`${keyword} postgres`, 'request']),
  );
  expect(calls().at(-1)).toMatchObject({
    status: { code: 'error', message: '22P02' },
    attributes: { 'db.response.status_code': '22P02', 'db.namespace': 'postgres' },
  });
  expectNoValueAndNoOpenSpan();
});

describe('mysql2', () => {
  /** A pool of one connection, to mysql2's own server, which refuses every INSERT. */
  async function startPool(options = {}) {
    const server = createServer((stream) => {
      // biome-ignore lint/suspicious/noExplicitAny: the server's half of mysql2 has no types
      const connection = mysql.createConnection({ stream, isServer: true } as never) as any;
      const reply = (sql: string) => {
        if (sql.startsWith('INSERT')) connection.writeError({ code: 1062, message: `Duplicate '${VALUE}'` });
        else connection.writeOk();
        connection.sequenceId = 0;
      };
      connection
        .on('error', () => {})
        .on('query', reply)
        .on('stmt_prepare', reply);
      connection.serverHandshake({
        protocolVersion: 10,
        serverVersion: '8.0.0',
        connectionId: 1,
        statusFlags: 2,
        characterSet: 8,
        capabilityFlags: 0xf7df,
        authCallback(_: unknown, done: () => void) {
          done();
          connection.sequenceId = 0;
        },
      });
    });
    const port = await listen(server);
    const pool = mysql.createPool({
      host: '127.0.0.1',
      port,
      database: 'shop',
      connectionLimit: 1,
      ...options,
    });
    onTestFinished(() => pool.promise().end());
    return pool;
  }

  test('queries that wait for the pool, and their callbacks, stay with their own request', async () => {
    const pool = await startPool();
    const request = (name: string) =>
      span(name, async () => {
        await new Promise((resolve) => {
          pool.query(`SELECT ?, "${VALUE}" FROM ${name}`, [VALUE], () =>
            pool.query(`DELETE FROM ${name}`, resolve),
          );
        });
      });
    await Promise.all(['a', 'b', 'c'].map(request));
    for (const name of ['a', 'b', 'c']) {
      const parent = emitter.spans.find((each) => each.name === name);
      expect(calls().filter((call) => call.parentSpanId === parent?.spanId)).toMatchObject([
        {
          name: 'SELECT shop',
          attributes: { 'db.system.name': 'mysql', 'db.query.text': `SELECT ?, ? FROM ${name}` },
        },
        { name: 'DELETE shop', attributes: { 'db.query.text': `DELETE FROM ${name}` } },
      ]);
    }
    expectNoValueAndNoOpenSpan();
  });

  test.each([false, true])('quotes and backslashes unmask nothing (noBackslashEscapes: %s)', async (mode) => {
    const pool = await startPool({ noBackslashEscapes: mode });
    const values = ['C:\\', VALUE, `it's \\' ${VALUE}`];
    await span('request', () => pool.promise().query('SELECT ?, ?, ?', values));
    expect(calls()[0]?.attributes['db.query.text']).toMatch(/^SELECT .*, \?, /);
    expectNoValueAndNoOpenSpan();
  });

  test.each(['query', 'execute'] as const)(
    '%s: an error has its code, and its message on request',
    async (method) => {
      const pool = (await startPool()).promise();
      const insert = () =>
        span('request', () =>
          expect(pool[method]('INSERT INTO t VALUES (?)', [VALUE])).rejects.toThrow(VALUE),
        );
      await insert();
      expect(calls()).toMatchObject([
        {
          name: 'INSERT shop',
          status: { code: 'error', message: 'ER_DUP_ENTRY' },
          attributes: { 'db.response.status_code': '1062', 'error.type': '1062' },
        },
      ]);
      expectNoValueAndNoOpenSpan();

      onTestFinished(traceDatabases({ clients: ['mysql2'], parameters: true }));
      await insert();
      expect(calls()[1]).toMatchObject({
        status: { message: `Duplicate '${VALUE}'` },
        attributes: { 'db.query.parameter.0': VALUE },
      });
    },
  );
});

/** Answers MongoDB's wire protocol: every read finds nothing, and every delete is refused. */
function serveMongo(socket: Socket) {
  const [OP_REPLY, OP_MSG] = [1, 2013];
  let buffer = Buffer.alloc(0);
  socket.on('error', () => {});
  socket.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    while (buffer.length >= 4 && buffer.length >= buffer.readInt32LE(0)) {
      const request = buffer.subarray(0, buffer.readInt32LE(0));
      buffer = buffer.subarray(request.length);
      const isMessage = request.readInt32LE(12) === OP_MSG;
      const body = mongoose.mongo.BSON.serialize(
        request.includes('deletes')
          ? { ok: 0, code: 13, errmsg: `not allowed: ${VALUE}` }
          : {
              ok: 1,
              ismaster: true,
              minWireVersion: 0,
              maxWireVersion: 21,
              n: 1,
              cursor: { id: 0n, ns: 'a.b', firstBatch: [] },
            },
      );
      const head = Buffer.alloc(isMessage ? 21 : 36);
      head.writeInt32LE(head.length + body.length, 0);
      head.writeInt32LE(request.readInt32LE(4), 8);
      head.writeInt32LE(isMessage ? OP_MSG : OP_REPLY, 12);
      if (!isMessage) head.writeInt32LE(1, 32);
      socket.write(Buffer.concat([head, body]));
    }
  });
}

test('mongoose: each kind of operation, with no filter or document', async () => {
  const port = await listen(createServer(serveMongo));
  const connection = await mongoose.createConnection(`mongodb://127.0.0.1:${port}/shop`).asPromise();
  onTestFinished(() => connection.close());
  const Jam = connection.model('Jam', new mongoose.Schema({ name: String }, { autoCreate: false }));
  const jam = { name: VALUE };
  await span('request', async () => {
    await Jam.find(jam);
    await Jam.aggregate([{ $match: jam }]);
    await new Jam(jam).save();
    await Jam.insertMany([jam]);
    await Jam.bulkWrite([{ insertOne: { document: jam } }]);
    await expect(Jam.deleteOne(jam)).rejects.toThrow(VALUE);
  });
  const operations = ['find', 'aggregate', 'save', 'insertMany', 'bulkWrite', 'deleteOne'];
  expect(parents()).toEqual(operations.map((operation) => [`${operation} jams`, 'request']));
  expect(calls().at(-1)?.attributes).toEqual({
    'db.system.name': 'mongodb',
    'db.namespace': 'shop',
    'db.collection.name': 'jams',
    'db.operation.name': 'deleteOne',
    'db.response.status_code': '13',
    'error.type': '13',
    'server.address': '127.0.0.1',
    'server.port': port,
  });
  expectNoValueAndNoOpenSpan();
});
