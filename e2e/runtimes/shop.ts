import { satisfies } from 'semver';
import { expect } from 'vitest';
import { launch, pathsOf, surroundings } from './project.ts';

const SECRET = 'k7Qw-91xZp';
const CALLER = 'cd'.repeat(8);
const IDS = ['1', '2', '3', '4', '5'];
const traceIdOf = (id: string) => id.repeat(32);

interface Shop {
  folder: string;
  node: { version: string; path: string };
  args: string[];
  /** Next has its own syntax for routes and a span for the handler, and stops only on a signal. */
  isNext?: boolean;
}

/** Sends the shop overlapping requests and a failing one, stops it, and checks what the backend was given. */
export async function expectTracedShop({ folder, node, args, isNext = false }: Shop): Promise<void> {
  const { receiver, calls, env } = await surroundings();
  const app = launch(folder, [node.path, ...args], env);
  const url = await app.url();
  const get = (path: string, headers = {}) =>
    fetch(url + path, { headers: { connection: 'close', ...headers } });
  expect((await get('/fail')).status).toBe(500);
  const answers = IDS.map(async (id) => {
    const headers = { traceparent: `00-${traceIdOf(id)}-${CALLER}-01`, baggage: `tenant=t${id}` };
    return (await get(`/users/${id}?page=2&token=${SECRET}`, headers)).text();
  });
  expect(await Promise.all(answers)).toEqual(IDS.map((id) => `${id} of t${id}`));

  expect(receiver.spans, 'spans sent before the exit').toEqual([]);
  if (isNext) app.child.kill();
  else app.child.stdin.end();
  const { code, stderr } = await app.ended;
  if (!isNext) expect(code, stderr).toBe(0);
  expect(stderr).not.toContain('[spanloom]');

  const route = isNext ? '/users/[id]' : '/users/:id';
  for (const id of IDS) {
    const spans = receiver.spans.filter((span) => span.traceId === traceIdOf(id));
    const at = (path: string) => spans.find((span) => span.attributes['url.full'] === env.UPSTREAM + path);
    const paths = pathsOf(spans).map((path) => path.replace(/ > executing api route \(app\) \S+/, ''));
    expect(paths.filter((path) => path !== `GET ${route}`)).toEqual(
      ['load user', 'load user > GET', 'load user > GET'].map((path) => `GET ${route} > ${path}`),
    );
    expect(spans.filter((span) => span.kind === 'server')).toMatchObject([
      { parentSpanId: CALLER, attributes: { 'http.route': route, 'http.response.status_code': 200 } },
    ]);
    expect(spans.find((span) => span.name === 'load user')?.attributes).toEqual({
      id,
      password: '[REDACTED]',
    });
    for (const client of ['fetch', 'http']) {
      const path = `/${client}/${id}`;
      const hasHeaders = client === 'fetch' || satisfies(node.version, '>=22.12');
      expect(calls.find((call) => call.url === path)?.headers.traceparent, path).toBe(
        hasHeaders ? `00-${traceIdOf(id)}-${at(path)?.spanId}-01` : undefined,
      );
    }
  }

  expect(receiver.spans.filter((span) => span.name === 'GET /fail')).toMatchObject([
    {
      status: { code: 'error' },
      attributes: { 'http.response.status_code': 500 },
      events: [{ attributes: { 'exception.message': expect.stringMatching(/^No reply from .*REDACTED/) } }],
    },
  ]);
  for (const { body } of receiver.requests) expect(body.includes(SECRET)).toBe(false);
}
