import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Placement, pinPrefix } from './cores.ts';

import type { Methods } from './expose.ts';

/** A fresh process that has called `expose(methods)`. It takes one call at a time. */
export interface Remote<Exposed extends Methods> extends AsyncDisposable {
  call<Name extends keyof Exposed & string>(
    name: Name,
    ...args: Parameters<Exposed[Name]>
  ): Promise<Awaited<ReturnType<Exposed[Name]>>>;
}

const CALL_TIMEOUT_MS = 600_000;

// The caller's own tracing settings would skew a run, or send its spans to a real backend.
const TRACING_VARIABLE = /^(OTEL_|SPANLOOM_|SENTRY_|DD_|NODE_OPTIONS$)/;

/** `node` is the runtime with its flags. */
export async function startProcess<Exposed extends Methods>(
  file: URL,
  placement: Placement,
  env: Record<string, string> = {},
  node: string[] = [process.execPath],
): Promise<Remote<Exposed>> {
  const [command = '', ...args] = [...pinPrefix(placement), ...node, fileURLToPath(file)];
  const inherited = Object.entries(process.env).filter(([name]) => !TRACING_VARIABLE.test(name));
  const child = spawn(command, args, {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...Object.fromEntries(inherited), NODE_ENV: 'production', DO_NOT_TRACK: '1', ...env },
  });
  const exited = new Promise((resolve) => {
    child.once('exit', (code, signal) => resolve(signal ?? code));
    child.once('error', (error) => resolve(error.message));
  });

  function reply<Result>(to: string): Promise<Result> {
    return new Promise((resolve, reject) => {
      const fail = (why: string) => reject(new Error(`${fileURLToPath(file)} ${why} during ${to}`));
      const timer = setTimeout(fail, CALL_TIMEOUT_MS, 'timed out').unref();
      void exited.then((cause) => fail(`exited with ${cause}`));
      child.once('message', (message) => {
        clearTimeout(timer);
        resolve((message as { result: Result }).result);
      });
    });
  }

  await reply('start-up');
  return {
    call(name, ...args) {
      child.send({ name, args });
      return reply(name);
    },
    async [Symbol.asyncDispose]() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
