import { spawnSync } from 'node:child_process';

/** The measured process has one core to itself; the load and the receiver share the rest. */
export type Placement = 'measured' | 'support';

function allowedCores(): number[] {
  const { status, stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' });
  if (status !== 0) return [];
  const ranges = stdout.slice(stdout.lastIndexOf(':') + 1).split(',');
  return ranges.flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

const cores = allowedCores();

/** False without `taskset` or a second core. */
export const canPin = cores.length > 1;

/** The words to put before a command so that it runs on its cores. */
export function pinPrefix(placement: Placement): string[] {
  if (!canPin) return [];
  return ['taskset', '-c', (placement === 'measured' ? cores.slice(-1) : cores.slice(0, -1)).join(',')];
}
