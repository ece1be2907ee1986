import { join } from 'node:path';
import { currentSpan } from '@spanloom/core';
import { checkOptions, is } from '@spanloom/core/adapter';
import { writeAtomically } from './disk.ts';
import { BundleFiles } from './files.ts';
import { annotationPath, type Judgement, numbered, type StoredStep, toJson } from './format.ts';
import { invalidBundle } from './read.ts';
import { redactRecord } from './redaction.ts';

const isText = is.rule('a string', (value) => typeof value === 'string');

const checks = {
  step: is.rule("a step's index or id", (value) => typeof value === 'string' || Number.isInteger(value)),
  verdict: isText,
  score: is.rule('a finite number', Number.isFinite),
  cost: is.rule('a number of dollars, 0 or more', (value) => Number.isFinite(value) && Number(value) >= 0),
  note: isText,
};

async function findStep(files: BundleFiles, step: number | string): Promise<number | undefined> {
  const stored = await files.list('steps', /^\d+\.json$/);
  if (typeof step === 'number') return stored.includes(`steps/${numbered(step)}.json`) ? step : undefined;
  for (const file of stored.reverse()) {
    const found = await files.read<StoredStep>('step', file);
    if (found?.stepId === step) return found.index;
  }
  return undefined;
}

/**
 * Attaches a verdict, score, cost or note to a step, from any process and at any time. `step` is its index,
 * or its id for the last step with that id; without one, the annotation is about the run.
 */
export async function annotateBundle(
  folder: string,
  annotation: Judgement & { step?: number | string | undefined },
): Promise<void> {
  checkOptions('annotateBundle', annotation, checks);
  const { step: named, ...judgement } = annotation ?? {};
  if (Object.values(judgement).every((value) => value === undefined))
    throw new TypeError('spanloom: annotateBundle(): give a verdict, a score, a cost or a note.');
  const time = Date.now();
  const path = join(folder, annotationPath(time));
  const files = new BundleFiles(folder);
  await files.read('manifest', 'manifest.json');
  // Refuses a link, which would take the write out of the folder.
  await files.list('annotations', /^$/);
  const step = named === undefined ? undefined : await findStep(files, named);
  if (files.problems.length > 0) throw invalidBundle(folder, files.problems);
  if (named !== undefined && step === undefined)
    throw new Error(
      `spanloom: annotateBundle(): ${JSON.stringify(folder)} has no step ${JSON.stringify(named)}.`,
    );
  await writeAtomically(path, toJson({ step, time, ...redactRecord(currentSpan(), judgement) }));
}
