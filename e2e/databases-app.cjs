// An Express app with one connection for each database client. It prints its port.
const { init } = require('@spanloom/core');
const { traceDatabases } = require('@spanloom/core/channels');
const { tracingMiddleware } = require('@spanloom/express');
const { registerOpenTelemetry } = require('@spanloom/otel');
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg');

init({ service: 'shop' });
registerOpenTelemetry();
new PgInstrumentation().enable();
traceDatabases();

const express = require('express');
const { Redis } = require('ioredis');
const pg = require('pg');
const { default: postgres } = require('postgres');
const { createClient } = require('redis');

async function main({ POSTGRES_URL, REDIS_URL, PARAMETER, LITERAL }) {
  const pgClient = new pg.Client(POSTGRES_URL);
  const sql = postgres(POSTGRES_URL, { max: 1 });
  const redis = createClient({ url: REDIS_URL });
  const ioredis = new Redis(REDIS_URL, { lazyConnect: true });
  await Promise.all([pgClient.connect(), sql`SELECT 1`, redis.connect(), ioredis.connect()]);

  // The column's name ties a statement to the request that made it.
  const select = (id) => `SELECT $1::text || '${LITERAL}' AS column_${id}`;
  const echo = async (client, id) => {
    await client.set(`${PARAMETER}:${id}`, PARAMETER + LITERAL);
    return client.get(`${PARAMETER}:${id}`);
  };
  const clients = {
    pg: async (id) => (await pgClient.query(select(id), [PARAMETER])).rows[0][`column_${id}`],
    postgres: async (id) => (await sql.unsafe(select(id), [PARAMETER]))[0][`column_${id}`],
    redis: (id) => echo(redis, id),
    ioredis: (id) => echo(ioredis, id),
  };

  // No request queries until all have arrived, so that they share the connection for certain.
  const waiting = [];
  const app = express().use(tracingMiddleware());
  app.get('/:client/:id/of/:count', async ({ params }, res) => {
    await new Promise((resolve) => {
      if (waiting.push(resolve) === Number(params.count)) for (const go of waiting.splice(0)) go();
    });
    res.send(await clients[params.client](Number(params.id)));
  });
  const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
}

main(process.env);
