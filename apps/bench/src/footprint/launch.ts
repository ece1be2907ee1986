import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { plainEnvironment } from '../harness/command.ts';
import { pinPrefix } from '../harness/cores.ts';
import type { FirstRequest } from './app/shop.ts';
import { startSink } from './sink.ts';
import { type TracerName, tracers } from './tracers.ts';

const LONGEST_LIFE_MS = 300_000;

/** Starts a built app in a fresh process, with a sink of its own. */
export async function launch(tracer: TracerName, file: string, env: Record<string, string> = {}) {
  const sink = await startSink();
  const [command = '', ...args] = [...pinPrefix('measured'), process.execPath, file];
  const startedAt = performance.now();
  const child = spawn(command, args, {
    env: { ...plainEnvironment, ...tracers[tracer].environment(sink.endpoint), ...env },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    timeout: LONGEST_LIFE_MS,
    killSignal: 'SIGKILL',
  });
  let stderr = '';
  child.stderr?.setEncoding('utf8').on('data', (text) => {
    stderr += text;
  });
  const exited = once(child, 'exit').then(() => performance.now() - startedAt);

  async function nextMessage<Message>(): Promise<Message> {
    const message = await Promise.race([once(child, 'message'), exited]);
    if (typeof message === 'number') throw new Error(`The app with ${tracer} ended early:\n${stderr}`);
    return message[0];
  }
  const port = await nextMessage<number>();

  async function get(path: string, headers: Record<string, string> = {}): Promise<void> {
    const request = httpGet({ host: '127.0.0.1', port, path, headers, agent: false });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    await once(response.resume(), 'end');
  }

  return {
    port,
    sink,
    get,
    stderr: () => stderr,
    firstRequest: async (path: string) => (await Promise.all([nextMessage<FirstRequest>(), get(path)]))[0],
    /** Resolves, once the process has ended, with how long it lived in milliseconds. */
    stop(how: 'close' | 'flush and close' | 'SIGTERM'): Promise<number> {
      if (how === 'SIGTERM') child.kill(how);
      else child.send(how);
      return exited;
    },
    async [Symbol.asyncDispose]() {
      child.kill('SIGKILL');
      await exited;
      sink[Symbol.dispose]();
    },
  };
}
