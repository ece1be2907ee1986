import { AttributeSet } from '../model/attribute-set.ts';
import { epochMillis } from '../model/clock.ts';
import { copyOf } from '../model/copy.ts';
import type { EventRecord, LinkRecord, SpanKind, SpanRecord, SpanStatus } from '../model/record.ts';
import { validSpanContext } from '../propagation/span-context.ts';
import { kindFrom, nameFrom } from './recording-span.ts';
import type { SpanLimits } from './settings.ts';

/** The parts of a span that `beforeSend` may change. Values are as for `setAttribute`. */
export interface SpanDraft
  extends Omit<SpanRecord, 'name' | 'kind' | 'status' | 'attributes' | 'events' | 'links'> {
  name: string;
  kind: SpanKind;
  status: SpanStatus;
  attributes: Record<string, unknown>;
  events: { name: string; time: number; attributes: Record<string, unknown> }[];
  links: { context: LinkRecord['context']; attributes: Record<string, unknown> }[];
}

/** Sees each span before redaction. Change it, return another, or return `null` to drop it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only changes its argument returns nothing
export type BeforeSend = (span: SpanDraft) => SpanDraft | null | void;

/** Runs the hook on a copy, and makes a sound record of whatever it leaves. Throws if it can't. */
export function applyBeforeSend(hook: BeforeSend, raw: SpanRecord, limits: SpanLimits): SpanRecord | null {
  const copy = copyOf(raw) as unknown as SpanDraft;
  const returned = hook(copy);
  if (returned === null) return null;
  if (returned instanceof Promise) {
    returned.catch(() => {});
    throw new TypeError('it returned a promise, and must be synchronous');
  }
  const draft = typeof returned === 'object' ? returned : copy;
  const attributes = new AttributeSet(Math.max(limits.attributes, Object.keys(raw.attributes).length));
  attributes.setAll(draft.attributes);
  const events = draft.events.map((event): EventRecord => {
    const time = epochMillis(event.time) ?? raw.endTime;
    return { name: nameFrom(event.name), time, ...attributesOf(event, limits.attributesPerEvent) };
  });
  const links = draft.links.flatMap((link): LinkRecord[] => {
    const context = validSpanContext(link.context);
    return context ? [{ context, ...attributesOf(link, limits.attributesPerLink) }] : [];
  });
  const { code, message } = draft.status;
  return {
    ...raw,
    name: nameFrom(draft.name),
    kind: kindFrom(draft.kind),
    status:
      code === 'error'
        ? { code, message: typeof message === 'string' ? message : undefined }
        : { code: code === 'ok' ? code : 'unset' },
    attributes: attributes.values,
    events: events.slice(Math.max(events.length - limits.events, 0)),
    links: links.slice(0, limits.links),
    droppedAttributesCount: raw.droppedAttributesCount + attributes.dropped,
    droppedEventsCount: raw.droppedEventsCount + Math.max(events.length - limits.events, 0),
    droppedLinksCount: raw.droppedLinksCount + draft.links.length - Math.min(links.length, limits.links),
  };
}

function attributesOf(owner: { attributes: unknown; droppedAttributesCount?: unknown }, limit: number) {
  const { values, dropped } = new AttributeSet(limit).setAll(owner.attributes);
  const earlier = Number.isInteger(owner.droppedAttributesCount)
    ? (owner.droppedAttributesCount as number)
    : 0;
  return { attributes: values, droppedAttributesCount: Math.max(earlier, 0) + dropped };
}
