import { currentSpan, type Span } from '@spanloom/core';
import { builtin } from '@spanloom/core/adapter';
import type { AnnotationEvent, AttachmentEvent } from '../events.ts';
import type { Content, RunRecord, StepRecord } from '../record.ts';
import { prepareAttachment } from './attachments.ts';
import { BundleFolder, safeName } from './disk.ts';
import {
  annotationPath,
  type BundleManifest,
  type ContentHashes,
  FORMAT,
  numbered,
  randomHex,
  type StoredAttachment,
  toJson,
  VERSION,
} from './format.ts';
import {
  isSensitive,
  judgementOf,
  MAX_CONTENT_BYTES,
  redactName,
  redactRecord,
  redactValue,
} from './redaction.ts';

interface Place {
  readonly index: number;
  readonly spanId: string;
  readonly parentSpanId: string;
  /** Whose rules apply: the run's span, or a sensitive one that the step began in. */
  readonly span: Span;
}

/** Turns what happens in one run into its bundle's files. */
export class BundleWriter {
  private readonly run: RunRecord;
  private readonly span: Span;
  private readonly folder: BundleFolder;
  private readonly sampled: boolean;
  private readonly ids: { traceId: string; spanId: string; parentSpanId: string | undefined };
  /** The latest stored step of each id. */
  private readonly places = new Map<string, Place>();
  private readonly hashes = new Set<string>();
  private ending: ContentHashes = {};
  private findings: readonly object[] = [];
  private attachments = 0;

  constructor(root: string, run: RunRecord, span: Span) {
    this.run = run;
    this.span = span;
    this.sampled = span.isRecording();
    // An unsampled trace has one id for all its spans, and a tracer that is off has none.
    const hasTrace = /[^0]/.test(run.traceId);
    this.ids = this.sampled
      ? {
          traceId: run.traceId,
          spanId: run.spanId,
          parentSpanId: (span as { parentSpanId?: string }).parentSpanId,
        }
      : { traceId: hasTrace ? run.traceId : randomHex(16), spanId: randomHex(8), parentSpanId: undefined };
    this.folder = new BundleFolder(root, redactName(span, run.runId), (dropped) => this.manifest(dropped));
  }

  step(step: StepRecord, content: Content = {}): void {
    if (this.run.capture === 'off' && !this.places.has(step.stepId)) return;
    const known = this.places.get(step.stepId);
    const parent = step.parentStepId === undefined ? undefined : this.places.get(step.parentStepId);
    const place =
      known?.index === step.index
        ? known
        : {
            index: step.index,
            spanId: this.sampled ? step.spanId : randomHex(8),
            parentSpanId: (parent ?? this.ids).spanId,
            span: isSensitive(currentSpan()) ? currentSpan() : (parent?.span ?? this.span),
          };
    const { span, ...ids } = place;
    // Content comes first: a secret that is learned from it goes from the step's error too.
    const hashes = this.store(span, content);
    const stored = { ...redactRecord(span, step), ...ids, ...hashes };
    if (this.folder.add(`steps/${numbered(step.index)}.json`, toJson(stored)))
      this.places.set(step.stepId, place);
  }

  attach(event: AttachmentEvent): void {
    if (this.run.capture !== 'full' || isSensitive(this.spanOf(event.stepId)) || isSensitive(currentSpan()))
      return;
    const mediaType = redactName(this.span, String(event.mediaType));
    const prepared = prepareAttachment(this.span, event.data, mediaType);
    if (!prepared) {
      this.folder.drop('an attachment was over 16 MiB, or was neither text nor bytes');
      return;
    }
    const { data, extension, redacted } = prepared;
    const name = redactName(this.span, String(event.name));
    const number = numbered(this.attachments++);
    const file = `${number}-${safeName(name.replace(/\.\w{1,5}$/, ''))}.${extension}`;
    const bytes = Buffer.byteLength(data);
    const stored: StoredAttachment = {
      step: this.indexOf(event.stepId),
      name,
      mediaType,
      file,
      bytes,
      redacted,
    };
    if (this.folder.add(`attachments/${file}`, data))
      this.folder.add(`attachments/${number}.json`, toJson(stored));
  }

  annotate(event: AnnotationEvent): void {
    const step = this.indexOf(event.stepId);
    if (step === undefined && event.stepId !== undefined) {
      this.folder.drop('an annotation named a step that the bundle does not have');
      return;
    }
    const time = Date.now();
    this.folder.add(
      annotationPath(time),
      toJson({ step, time, ...redactRecord(this.spanOf(event.stepId), judgementOf(event)) }),
    );
  }

  finish(content: Content, findings: readonly object[]): void {
    this.findings = findings;
    this.ending = this.store(this.span, content);
    this.folder.updateManifest();
  }

  private spanOf(stepId: string | undefined): Span {
    return (stepId === undefined ? undefined : this.places.get(stepId)?.span) ?? this.span;
  }

  private indexOf(stepId: string | undefined): number | undefined {
    return stepId === undefined ? undefined : this.places.get(stepId)?.index;
  }

  private manifest(dropped: number): string {
    return toJson({
      format: FORMAT,
      version: VERSION,
      sampled: this.sampled,
      run: { ...redactRecord(this.span, this.run), ...this.ids, ...this.ending },
      findings: this.findings.map((finding) => redactRecord(this.span, finding)),
      dropped,
    } satisfies Record<keyof BundleManifest, unknown>);
  }

  private store(span: Span, { input, output }: Content): ContentHashes {
    return {
      inputHash: this.storeOnce(span, 'input.value', input),
      outputHash: this.storeOnce(span, 'output.value', output),
    };
  }

  /** The hash is of the redacted value, so it can't be used to guess a secret. */
  private storeOnce(span: Span, attribute: string, raw: unknown): string | undefined {
    const value = raw === undefined ? raw : redactValue(span, attribute, raw, MAX_CONTENT_BYTES);
    if (value === undefined) return undefined;
    const json = JSON.stringify({ value });
    const hash = builtin('crypto')?.createHash('sha256').update(json).digest('hex') as string;
    if (!this.hashes.has(hash) && !this.folder.add(`content/${hash}.json`, json)) return undefined;
    this.hashes.add(hash);
    return hash;
  }
}
