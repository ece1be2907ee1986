// The load process. Raw sockets keep it cheaper than the server, so that the server stays saturated.
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expose } from './expose.ts';

export interface Plan {
  port: number;
  /** A request's number is appended. Several are used in turn. */
  pathPrefix: string | string[];
  requests: number;
  connections: number;
  /** Further header lines, each ending in CRLF. */
  headers?: string;
}

function isComplete(response: string): boolean {
  const headEnd = response.indexOf('\r\n\r\n');
  if (headEnd === -1) return false;
  if (!response.startsWith('HTTP/1.1 200')) throw new Error(`Expected a 200, got:\n${response}`);
  const length = /^content-length: (\d+)/im.exec(response)?.[1];
  if (length === undefined) return response.endsWith('\r\n0\r\n\r\n');
  return response.length >= headEnd + 4 + Number(length);
}

// Counts on from one call to the next, so that short turns still reach every prefix.
let turn = 0;

/** A keep-alive connection that takes one request at a time. */
async function open({ port, pathPrefix, headers = '' }: Plan) {
  const prefixes = [pathPrefix].flat();
  const rest = `HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nUser-Agent: bench\r\nAccept: */*\r\n${headers}\r\n`;
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
  await once(socket, 'connect');

  let response = '';
  let answered: (() => void) | undefined;
  socket.on('data', (chunk) => {
    response += chunk;
    if (!isComplete(response)) return;
    answered?.();
    answered = undefined;
  });
  socket.on('close', () => {
    if (answered) throw new Error('The server closed a connection in use');
  });
  return {
    get: (number: number) =>
      new Promise<void>((resolve) => {
        response = '';
        answered = resolve;
        socket.write(`GET ${prefixes[turn++ % prefixes.length]}${number} ${rest}`);
      }),
    close: () => void socket.end(),
  };
}

const openAll = (plan: Plan) => Promise.all(Array.from({ length: plan.connections }, () => open(plan)));

/** Sends as fast as the server answers. */
async function send(plan: Plan): Promise<void> {
  let sent = 0;
  await Promise.all(
    (await openAll(plan)).map(async (connection) => {
      while (sent < plan.requests) await connection.get(sent++);
      connection.close();
    }),
  );
}

/**
 * Sends at a steady rate, and gives each latency in milliseconds. A request that has to wait for its
 * connection counts the wait, so a stall shows in every request that it delays.
 */
async function pace(plan: Plan, perSecond: number): Promise<number[]> {
  const lanes = (await openAll(plan)).map((connection) => ({ connection, free: Promise.resolve() }));
  const latencies: number[] = [];
  const start = performance.now();
  for (let number = 0; number < plan.requests; number++) {
    while (performance.now() < start + (number * 1000) / perSecond) await sleep(1);
    const lane = lanes[number % lanes.length] as (typeof lanes)[number];
    const issued = performance.now();
    lane.free = lane.free.then(async () => {
      await lane.connection.get(number);
      latencies.push(performance.now() - issued);
    });
  }
  await Promise.all(lanes.map(({ connection, free }) => free.then(connection.close)));
  return latencies;
}

const methods = { send, pace };
export type Load = typeof methods;
expose(methods);
