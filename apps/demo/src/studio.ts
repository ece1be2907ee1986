// `npm run studio`: starts the built Studio, and keeps the demo's shop busy so that there is something to see.
import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type DemoRequest, requests, send } from './requests.ts';

const PAUSE_MS = 2000;

const browse: DemoRequest = { title: 'A product page', method: 'GET', path: '/products/teapot' };
const traffic = requests.flatMap((request) => [browse, request]);

const flags = process.argv.slice(2);
if (flags.some((flag) => flag.startsWith('-') && !/^--(port|db)(=|$)/.test(flag))) {
  console.error('The options are --port and --db: npm run studio -- --port 4400');
  process.exit(2);
}

// Whatever backend the shell is set up for, the demo sends to this Studio alone.
for (const name of Object.keys(process.env)) {
  if (/^(OTEL|SPANLOOM)_/.test(name)) delete process.env[name];
}

// In memory unless --db follows, so that made-up traces stay out of the user's own database.
const cli = fileURLToPath(new URL('../../studio/dist/cli.js', import.meta.url));
const studio = spawn(process.execPath, [cli, '--db', ':memory:', ...flags], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
studio.on('close', (code) => process.exit(code ?? 1));
process.on('exit', () => studio.kill());
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => studio.kill());

const url = await new Promise<string>((resolve) => {
  studio.stdout.setEncoding('utf8').on('data', (text: string) => {
    process.stdout.write(text);
    const address = /http:\/\/localhost:\d+/.exec(text);
    if (address) resolve(address[0]);
  });
});

// The demo's tracers read these as they load.
Object.assign(process.env, {
  OTEL_EXPORTER_OTLP_ENDPOINT: url,
  OTEL_TRACES_EXPORTER: 'otlp',
  SPANLOOM_CAPTURE: 'content',
});
const { startServices } = await import('./services.ts');
const { shopUrl } = await startServices({ keepRunning: true });
console.log(`\nThe demo's shop is sending traces, until Ctrl+C. Open ${url}`);

// The first round goes at once, so that the page never opens empty.
for (let pauseMs = 0; ; pauseMs = PAUSE_MS) {
  for (const request of traffic) {
    await (await send(shopUrl, request)).arrayBuffer();
    await setTimeout(pauseMs);
  }
}
