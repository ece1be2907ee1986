// The measured process: makes the spans of the job in its argument, and prints the CPU time of those after the warm-up.
import { type Contender, type ContenderName, contenders } from './contenders.ts';
import { SPANS_IN_A_TURN, type Work } from './work.ts';

export interface Job extends Work {
  contender: ContenderName;
  warmupTurns: number;
  turns: number;
}

const job: Job = JSON.parse(process.argv[2] ?? '');
const tracer = await contenders[job.contender](job.isSampled ? 1 : 0);
// Values vary as they do in an app, so that no cache of them gets a free ride.
const ORDERS = Array.from({ length: 10_007 }, (_, index) => `order-${index}`);
let made = 0;

function makeSpans(start: Contender['startRoot'], count: number): void {
  for (let index = 0; index < count; index++, made++) {
    const span = start();
    span.setAttribute('db.system.name', 'postgresql');
    span.setAttribute('db.collection.name', 'users');
    span.setAttribute('order.id', ORDERS[made % ORDERS.length] as string);
    span.setAttribute('item.count', made & 1023);
    span.setAttribute('cache.hit', (made & 1) === 0);
    span.end();
  }
}

async function takeTurns(turns: number): Promise<void> {
  for (let turn = 0; turn < turns; turn++) {
    if (job.spansInTrace === 1) makeSpans(tracer.startRoot, SPANS_IN_A_TURN);
    else {
      for (let trace = 0; trace < SPANS_IN_A_TURN / job.spansInTrace; trace++)
        tracer.underRoot((startChild) => makeSpans(startChild, job.spansInTrace - 1));
    }
    if (job.isSampled) await tracer.flush();
  }
}

await takeTurns(job.warmupTurns);
const before = process.cpuUsage();
await takeTurns(job.turns);
const { user, system } = process.cpuUsage(before);
// An unsampled job has not flushed yet, and whatever it wrongly kept must show at the receiver.
await tracer.flush();
console.log(user + system);
