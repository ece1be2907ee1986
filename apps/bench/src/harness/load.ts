// The load process. Raw sockets keep it cheaper than the server, so that the server stays saturated.
import { connect } from 'node:net';
import { expose } from './expose.ts';

interface Plan {
  port: number;
  /** A request's number is appended. */
  pathPrefix: string;
  requests: number;
  connections: number;
}

function isComplete(response: string): boolean {
  const headEnd = response.indexOf('\r\n\r\n');
  if (headEnd === -1) return false;
  const length = /^content-length: (\d+)/im.exec(response)?.[1];
  if (!response.startsWith('HTTP/1.1 200') || length === undefined) {
    throw new Error(`Expected a 200 with a Content-Length, got:\n${response}`);
  }
  return response.length >= headEnd + 4 + Number(length);
}

async function send({ port, pathPrefix, requests, connections }: Plan): Promise<void> {
  let sent = 0;
  const useConnection = () =>
    new Promise<void>((resolve, reject) => {
      const socket = connect({ port, host: '127.0.0.1', noDelay: true }, next).setEncoding('latin1');
      let response = '';
      function next() {
        response = '';
        if (sent < requests) {
          socket.write(
            `GET ${pathPrefix}${sent++} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nUser-Agent: bench\r\nAccept: */*\r\n\r\n`,
          );
        } else {
          resolve();
          socket.end();
        }
      }
      socket.on('data', (chunk) => {
        response += chunk;
        if (isComplete(response)) next();
      });
      socket.on('error', reject);
      socket.on('close', () => reject(new Error('The server closed a connection in use')));
    });
  await Promise.all(Array.from({ length: connections }, useConnection));
}

const methods = { send };
export type Load = typeof methods;
expose(methods);
