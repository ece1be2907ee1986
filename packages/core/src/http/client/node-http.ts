import type { ClientRequest, IncomingMessage } from 'node:http';
import { activeContext } from '../../context/context.ts';
import { sideTable } from '../../runtime/side-table.ts';
import { type ClientCall, isAbort, startCall } from './call.ts';
import { guarded } from './guarded.ts';
import { overlap } from './overlap.ts';
import { splitAuthority, type Target, targetOf } from './target.ts';

interface Message {
  /** `res` is the only trace of an upgrade's response, which is not published. */
  readonly request: ClientRequest & { readonly res?: IncomingMessage | null };
}

const calls = sideTable<ClientRequest, ClientCall>();
const timedOut = new WeakSet<ClientRequest>();

/** From Node 22.12. Before it, a request is first seen when it has been written, too late for a header. */
let publishesCreation = false;

/** A request keeps its port only in the Host header, which the app may have replaced: it is then 0 for now. */
function targetOfRequest(request: ClientRequest): Target {
  const host = request.host.toLowerCase();
  const header = splitAuthority(String(request.getHeader('host') ?? ''));
  const port = header.host === host ? header.port : (request.socket?.remotePort ?? 0);
  return targetOf(request.protocol, host, port, request.path);
}

function respond(call: ClientCall, request: ClientRequest, response: IncomingMessage): void {
  if (call.target.port === 0) call.retarget(targetOfRequest(request));
  call.connected(response.socket, response.httpVersion);
  call.responded(response.statusCode ?? 0, () => response.headers.location);
}

const onClose = guarded((request: Message['request']) => {
  const call = calls.get(request);
  if (call && request.res) respond(call, request, request.res);
  else call?.end();
});

function track(request: ClientRequest): ClientCall | undefined {
  if (activeContext().foreign?.tracesNodeRequest || overlap.nodeRequests?.has(request)) return undefined;
  const call = startCall(request.method, () => targetOfRequest(request));
  if (!call) return undefined;
  calls.set(request, call);
  // A listener for 'error', 'response' or 'upgrade' would change what Node does. These two do not.
  request.on('close', () => onClose(request)).on('timeout', () => timedOut.add(request));
  return call;
}

function onCreated({ request }: Message): void {
  publishesCreation = true;
  const call = track(request);
  // Headers given as an array, or with `Expect`, are already final.
  if (!call || request.headersSent) return;
  call.propagate(
    (name) => request.hasHeader(name),
    (name, value) => request.setHeader(name, value),
  );
}

function onStart({ request }: Message): void {
  if (publishesCreation || request.destroyed) return;
  const call = track(request);
  // A server may answer before the upload ends.
  if (call && request.res) respond(call, request, request.res);
}

function onResponse({ request, response }: Message & { response: IncomingMessage }): void {
  const call = calls.get(request);
  if (call) respond(call, request, response);
}

function onError({ request, error }: Message & { error: Error }): void {
  const call = calls.get(request);
  if (!call) return;
  // When it is the server that hangs up, the request is not yet destroyed.
  const destroyedByApp = request.destroyed && error?.message === 'socket hang up';
  if (destroyedByApp && timedOut.has(request)) call.failed(error, 'timeout');
  else if (destroyedByApp || isAbort(error)) call.aborted();
  else call.failed(error);
}

export const nodeHttpSubscribers = {
  'http.client.request.created': onCreated,
  'http.client.request.start': onStart,
  'http.client.response.finish': onResponse,
  'http.client.request.error': onError,
};
