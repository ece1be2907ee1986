// Numbered requests at a steady rate, however the server answers.
import { Agent, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** Resolves with the time, by `performance.now()`, at which each request was sent. */
export async function sendSteadily(
  port: number,
  rate: number,
  seconds: number,
  pathOf = (number: number) => `/api/users/${number}`,
): Promise<number[]> {
  const agent = new Agent({ keepAlive: true, maxSockets: 32 });
  const sentAt: number[] = [];
  const answers: Promise<unknown>[] = [];
  const start = performance.now();
  for (let number = 0; number < rate * seconds; number++) {
    const wait = start + (number * 1000) / rate - performance.now();
    if (wait > 0) await sleep(wait);
    sentAt.push(performance.now());
    answers.push(
      new Promise((resolve) => {
        get({ agent, host: '127.0.0.1', port, path: pathOf(number) }, (response) => {
          response.resume().on('end', () => resolve(response.statusCode));
        }).on('error', resolve);
      }),
    );
  }
  const failures = (await Promise.all(answers)).filter((answer) => answer !== 200);
  agent.destroy();
  if (failures.length > 0)
    throw new Error(`${failures.length} requests failed, the first with ${failures[0]}`);
  return sentAt;
}
