// Loopback servers that last for one test.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';

/** Listens until the test ends, and returns the port. */
export async function listen(server: net.Server, port = 0): Promise<number> {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return (server.address() as net.AddressInfo).port;
}

/** A self-signed certificate for `localhost` and 127.0.0.1, which is its own authority. */
export function selfSigned(): { key: string; cert: string; ca: string } {
  const command =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -keyout - ' +
    '-addext subjectAltName=IP:127.0.0.1,DNS:localhost';
  const pem = execFileSync('openssl', command.split(' '), { encoding: 'utf8', stdio: 'pipe' });
  const split = pem.indexOf('-----BEGIN CERTIFICATE');
  return { key: pem.slice(0, split), cert: pem.slice(split), ca: pem.slice(split) };
}

/** Options of {@link startProxy}. */
export interface ProxyOptions {
  /** `user:password`. Without them, a request gets 407. */
  credentials?: string;
  /** Never answers. */
  hang?: boolean;
  tls?: https.ServerOptions;
}

/** A forward proxy, with CONNECT. Whatever the host's name, it connects to that port of 127.0.0.1. */
export async function startProxy({ credentials, hang, tls }: ProxyOptions = {}) {
  const requests: { line: string; headers: http.IncomingHttpHeaders }[] = [];
  const server = tls ? https.createServer(tls) : http.createServer();
  const admits = ({ method, url, headers }: http.IncomingMessage) => {
    requests.push({ line: `${method} ${url}`, headers });
    return !credentials || headers['proxy-authorization'] === `Basic ${btoa(credentials)}`;
  };

  server.on('request', (request, response) => {
    if (!admits(request)) return void response.writeHead(407).end();
    if (hang) return;
    const { port, pathname, search } = new URL(request.url ?? '');
    const { 'proxy-authorization': _own, ...headers } = request.headers;
    const target = { host: '127.0.0.1', port, path: pathname + search, method: request.method, headers };
    const onward = http.request({ ...target, agent: false }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
    );
    request.pipe(onward).on('error', () => response.destroy());
  });
  server.on('connect', (request, socket) => {
    socket.on('error', () => {});
    if (!admits(request)) return void socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    if (hang) return;
    const onward = net.connect(Number(request.url?.split(':').pop()), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    onward.on('error', () => socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n'));
    socket.on('close', () => onward.destroy());
  });
  return { url: `${tls ? 'https' : 'http'}://127.0.0.1:${await listen(server)}`, requests };
}

const NEVER_ACCEPTS = `
  const server = require('node:net').createServer().listen({ host: '127.0.0.1', port: 0, backlog: 1 }, () => {
    require('node:worker_threads').parentPort.postMessage(server.address().port);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  });`;

/** A port where a connection attempt gets no answer, because the listener's backlog is full. */
export async function startBlackHole(): Promise<number> {
  const worker = new Worker(NEVER_ACCEPTS, { eval: true });
  const [port] = await once(worker, 'message');
  const fillers = Array.from({ length: 4 }, () => net.connect(port, '127.0.0.1').on('error', () => {}));
  onTestFinished(async () => {
    for (const socket of fillers) socket.destroy();
    await worker.terminate();
  });
  await once(fillers[0] as net.Socket, 'connect');
  return port;
}
