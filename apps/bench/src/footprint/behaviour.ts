// What each tracer does with its default settings. A case returns its rows' cells, by their titles.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryFolder } from '../harness/command.ts';
import { withSpread } from '../harness/statistics.ts';
import { sendSteadily } from '../outage/steady-load.ts';
import { appFolder, buildApp } from './build.ts';
import { launch } from './launch.ts';
import { numberedPath } from './sink.ts';
import type { TracerName } from './tracers.ts';

export interface Trial {
  tracer: TracerName;
  /** The app as CommonJS. */
  file: string;
  rounds: number;
  rate: number;
  makeVoid(reason: string): void;
}
type Cells = Record<string, string>;

const REQUESTS_BEFORE_EXIT = 100;
const SECONDS = { warmup: 2, before: 3, down: 10, after: 5, idle: 20 };

/** Lower-case letters with no known shape, so that only its place can give it away. */
const plant = () => [...randomBytes(14)].map((byte) => String.fromCharCode(97 + (byte % 26))).join('');

async function secrets({ tracer, file, makeVoid }: Trial): Promise<Cells> {
  const [token, apiKey, bearer, inError, attribute, host, mark] = [
    plant(),
    plant(),
    plant(),
    plant(),
    plant(),
    plant(),
    plant(),
  ];
  await using app = await launch(tracer, file, {
    PLANTED_ERROR: `No connection to postgres://shop:${inError}@${host}/orders`,
    PLANTED_ATTRIBUTE: attribute,
    PLANTED_MARK: mark,
  });
  await app.get(`${numberedPath(0)}?token=${token}&api_key=${apiKey}`, { authorization: `Bearer ${bearer}` });
  await app.get('/api/login');
  await app.get('/api/fail');
  await app.stop('flush and close');

  // A secret's absence shows nothing unless the harmless text beside it came.
  const { sink } = app;
  if (!sink.arrived.has(0)) makeVoid('the request with secrets left no span');
  if (!sink.has(host)) makeVoid('the thrown error never came');
  if (!sink.has(mark)) makeVoid('the custom attributes never came');
  const fate = (secret: string) => (sink.has(secret) ? '**sent**' : 'not sent');
  return {
    'The value of `?token=`': fate(token),
    'The value of `?api_key=`': fate(apiKey),
    'The `Authorization` header': fate(bearer),
    'A password in a URL in a thrown error': fate(inError),
    'A custom attribute, `password`': fate(attribute),
  };
}

async function throughOutage({ tracer, file, rate }: Trial) {
  await using app = await launch(tracer, file);
  await sendSteadily(app.port, rate, SECONDS.warmup);
  const stderrBefore = app.stderr();
  async function fail(): Promise<[number, number]> {
    await sleep(SECONDS.before * 1000);
    app.sink.setDown(true);
    const downAt = performance.now();
    await sleep(SECONDS.down * 1000);
    app.sink.setDown(false);
    return [downAt, performance.now()];
  }
  const seconds = SECONDS.before + SECONDS.down + SECONDS.after;
  const [sentAt, [downAt, upAt]] = await Promise.all([
    sendSteadily(app.port, rate, seconds, numberedPath),
    fail(),
  ]);
  for (let waited = 0; waited < SECONDS.idle && app.sink.arrived.size < sentAt.length; waited++)
    await sleep(1000);

  const during = sentAt.flatMap((time, number) => (time >= downAt && time < upAt ? [number] : []));
  // Rounded down, so that 100 means all.
  const percent = (part: number, whole: number) => Math.floor((100 * part) / whole);
  return {
    during: percent(during.filter((number) => app.sink.arrived.has(number)).length, during.length),
    overall: percent(app.sink.arrived.size, sentAt.length),
    warned: app.stderr() !== stderrBefore,
  };
}

async function repeat<Result>(rounds: number, once: () => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < rounds) results.push(await once());
  return results;
}

const counted = (values: number[]) =>
  new Set(values).size === 1 ? String(values[0]) : withSpread(values, 0);

async function outage(trial: Trial): Promise<Cells> {
  const runs = await repeat(trial.rounds, () => throughOutage(trial));
  if (runs.some(({ overall }) => overall === 0)) trial.makeVoid('nothing came even outside the outage');
  return {
    [`Delivered of the requests during a ${SECONDS.down} s outage, %`]: counted(
      runs.map(({ during }) => during),
    ),
    'Delivered of all requests in that run, %': counted(runs.map(({ overall }) => overall)),
    'Says anything on stderr in that run': runs.some(({ warned }) => warned) ? 'yes' : 'no',
  };
}

async function exit({ tracer, file, rounds }: Trial): Promise<Cells> {
  async function delivered(how: 'close' | 'SIGTERM'): Promise<number> {
    await using app = await launch(tracer, file);
    for (let number = 0; number < REQUESTS_BEFORE_EXIT; number++) await app.get(numberedPath(number));
    await app.stop(how);
    // What the process wrote last may still be on its way.
    await sleep(250);
    return app.sink.arrived.size;
  }
  return {
    [`Delivered of ${REQUESTS_BEFORE_EXIT} requests, at a natural exit`]: counted(
      await repeat(rounds, () => delivered('close')),
    ),
    [`Delivered of ${REQUESTS_BEFORE_EXIT} requests, on SIGTERM`]: counted(
      await repeat(rounds, () => delivered('SIGTERM')),
    ),
  };
}

async function route({ tracer, file, makeVoid }: Trial): Promise<Cells> {
  async function routeIn(main: string): Promise<string> {
    await using app = await launch(tracer, main);
    await app.get(numberedPath(0));
    await app.stop('flush and close');
    if (app.sink.hasRoute()) return 'yes';
    return app.sink.arrived.has(0) ? '**no**' : '**no span**';
  }
  if ((await routeIn(file)) !== 'yes') makeVoid('no route came even from plain CommonJS');
  using besideDependencies = appFolder();
  using elsewhere = temporaryFolder();
  return {
    'The right route under ESM, with no flag': await routeIn(
      await buildApp(tracer, 'esm', besideDependencies.path),
    ),
    'The right route in an esbuild bundle, with no plugin': await routeIn(
      await buildApp(tracer, 'bundle', elsewhere.path),
    ),
  };
}

export const cases = { secrets, outage, exit, route };
