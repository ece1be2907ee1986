import { resolve } from 'node:path';
import { BundleFiles, type BundleProblem } from './files.ts';
import type {
  BundleAnnotation,
  BundleManifest,
  ContentHashes,
  Judgement,
  StoredAttachment,
  StoredStep,
} from './format.ts';

const MAX_PROBLEMS_SHOWN = 10;

/** What `readBundle` adds to a stored run or step. */
interface Resolved {
  input?: unknown;
  output?: unknown;
  /** Its annotations as one: the latest value of each member. */
  judgement?: Judgement;
}

/** A step, with its content and its judgement. */
export type BundleStep = StoredStep & Resolved;

/** A run as it is on disk. */
export interface Bundle extends BundleManifest {
  run: BundleManifest['run'] & Resolved;
  /** In the order in which they started. */
  steps: BundleStep[];
  /** `path` is the absolute path of the data. */
  attachments: (StoredAttachment & { path: string })[];
  /** Oldest first. */
  annotations: BundleAnnotation[];
}

export function invalidBundle(folder: string, problems: readonly BundleProblem[]): Error {
  const lines = problems
    .slice(0, MAX_PROBLEMS_SHOWN)
    .map(({ file, field, message }) => `  ${file}${field ? `: ${field}` : ''} ${message}`);
  if (problems.length > lines.length) lines.push(`  and ${problems.length - lines.length} more`);
  return new Error(`spanloom: ${JSON.stringify(folder)} is not a valid run bundle:\n${lines.join('\n')}`);
}

async function load(folder: string, files: BundleFiles): Promise<Bundle | undefined> {
  const manifest = await files.read<BundleManifest>('manifest', 'manifest.json');
  if (!manifest) return undefined;
  const bundle: Bundle = { ...manifest, steps: [], attachments: [], annotations: [] };
  // A live run writes a step before its annotations, so they are listed in the other order.
  const annotationFiles = await files.list('annotations', /^\d[\w-]*\.json$/);

  const owners = new Map<number | undefined, ContentHashes & Resolved>([[undefined, bundle.run]]);
  for (const file of await files.list('steps', /^\d+\.json$/)) {
    const step = await files.read<StoredStep>('step', file);
    if (!step) continue;
    if (step.index !== Number.parseInt(file.slice('steps/'.length), 10) || owners.has(step.index))
      files.report(file, "must be the number in the file's name, and no other step's", 'index');
    bundle.steps.push(step);
    owners.set(step.index, step);
  }
  const hasAllSteps = files.problems.length === 0;

  const contents = new Map<string, unknown>();
  await files.list('content', /^$/);
  for (const owner of owners.values()) {
    for (const side of ['input', 'output'] as const) {
      const hash = owner[`${side}Hash`];
      if (hash === undefined) continue;
      if (!contents.has(hash))
        contents.set(hash, (await files.read<{ value: unknown }>('content', `content/${hash}.json`))?.value);
      owner[side] = contents.get(hash);
    }
  }

  for (const file of await files.list('attachments', /^\d+\.json$/)) {
    const attachment = await files.read<StoredAttachment>('attachment', file);
    if (!attachment) continue;
    const size = await files.sizeOf(`attachments/${attachment.file}`);
    if (size !== undefined && size !== attachment.bytes)
      files.report(file, `is ${attachment.bytes}, but ${attachment.file} has ${size}`, 'bytes');
    bundle.attachments.push({ ...attachment, path: resolve(folder, 'attachments', attachment.file) });
  }

  for (const file of annotationFiles) {
    const annotation = await files.read<BundleAnnotation>('annotation', file);
    if (!annotation) continue;
    const { step, time: _time, ...judgement } = annotation;
    const owner = owners.get(step);
    if (owner) owner.judgement = { ...owner.judgement, ...judgement };
    else if (hasAllSteps) files.report(file, `is ${step}, and the bundle has no such step`, 'step');
    bundle.annotations.push(annotation);
  }
  return bundle;
}

/** Reads one run's folder, finished or not. It rejects, naming each file and field, if the bundle is invalid. */
export async function readBundle(folder: string): Promise<Bundle> {
  const files = new BundleFiles(folder);
  const bundle = await load(folder, files);
  if (!bundle || files.problems.length > 0) throw invalidBundle(folder, files.problems);
  return bundle;
}

/** Checks one run's folder against the schemas, and that the files it names exist. Empty means valid. */
export async function validateBundle(folder: string): Promise<BundleProblem[]> {
  const files = new BundleFiles(folder);
  await load(folder, files);
  return files.problems;
}
