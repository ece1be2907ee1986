import type { RunRecord, StepRecord } from '../record.ts';

/** What a bundle's manifest calls its format. */
export const FORMAT = 'spanloom.bundle';
/** The version of the format that this release writes. */
export const VERSION = 1;

/** What a reader accepts. A writer's files stay well under it. */
export const MAX_FILE_BYTES = 64 * 2 ** 20;

/** `manifest.json`: the run. Without an `endTime`, it is still going or its process died. */
export interface BundleManifest {
  format: typeof FORMAT;
  version: typeof VERSION;
  /** Whether the trace was recorded. If not, the span ids exist in this bundle alone. */
  sampled: boolean;
  run: RunRecord & ContentHashes & { parentSpanId?: string };
  findings: { rule: string; severity: string; message: string; stepIds: string[] }[];
  /** How many files were left out, for a limit or a failed write. */
  dropped: number;
}

/** Each names a file in `content/`. */
export interface ContentHashes {
  inputHash?: string | undefined;
  outputHash?: string | undefined;
}

/** A file in `steps/`. */
export type StoredStep = Omit<StepRecord, 'inputHash'> & ContentHashes & { parentSpanId: string };

/** A judgement of a step or a run. */
export interface Judgement {
  verdict?: string | undefined;
  score?: number | undefined;
  /** In US dollars. */
  cost?: number | undefined;
  note?: string | undefined;
}

/** A file in `annotations/`. */
export interface BundleAnnotation extends Judgement {
  /** The step's index. Without one, it is about the run. */
  step?: number | undefined;
  time: number;
}

/** A `.json` file in `attachments/`, which describes the data beside it. */
export interface StoredAttachment {
  step?: number | undefined;
  name: string;
  mediaType: string;
  file: string;
  bytes: number;
  /** Text is. Binary data, such as a screenshot, can't be. */
  redacted: boolean;
}

export const numbered = (index: number) => String(index).padStart(4, '0');

let annotations = 0;

/** A name that no other process picks, so that annotating needs no lock. */
export const annotationPath = (time: number) =>
  `annotations/${Math.trunc(time)}-${String(annotations++).padStart(8, '0')}-${randomHex(4)}.json`;

export const randomHex = (bytes: number) =>
  Buffer.from(crypto.getRandomValues(new Uint8Array(bytes))).toString('hex');

export const toJson = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
