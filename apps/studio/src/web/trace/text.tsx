// How whatever a span says gets onto the page: as text nodes, and never too many of them at once.
import type { Attributes } from '@spanloom/core';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../format.ts';
import { display, REDACTED } from './values.ts';

const FIRST_CHARACTERS = 2000;
const FIRST_ITEMS = 100;

/** Text, with each redacted part marked. */
export function Marked({ text }: { text: string }) {
  return (
    <>
      {text.split(REDACTED).map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <mark key={index} class="t-redacted" title="Redacted: Studio does not hold this value">
            {part}
          </mark>
        ),
      )}
    </>
  );
}

export function LongText({ text }: { text: string }) {
  const [isWhole, setWhole] = useState(false);
  if (isWhole || text.length <= FIRST_CHARACTERS) return <Marked text={text} />;
  return (
    <>
      <Marked text={text.slice(0, FIRST_CHARACTERS)} />…{' '}
      <button type="button" class="t-more" onClick={() => setWhole(true)}>
        Show all {formatCount(text.length)} characters
      </button>
    </>
  );
}

/** The first items of a list, and a button for more. */
export function Some<Item>(props: {
  of: readonly Item[];
  children: (item: Item, index: number) => ComponentChildren;
}) {
  const [count, setCount] = useState(FIRST_ITEMS);
  return (
    <>
      {props.of.slice(0, count).map(props.children)}
      {props.of.length > count && (
        <button type="button" class="t-more" onClick={() => setCount(count * 2)}>
          Show more ({formatCount(props.of.length - count)} left)
        </button>
      )}
    </>
  );
}

export function AttributeList({ attributes }: { attributes: Attributes }) {
  const entries = Object.entries(attributes).sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  if (entries.length === 0) return null;
  return (
    <dl class="t-attributes">
      <Some of={entries}>
        {([key, value]) => {
          const text = display(value);
          return (
            <div key={key} class={text.length > 80 || text.includes('\n') ? 't-long' : undefined}>
              <dt>
                <Marked text={key} />
              </dt>
              <dd data-type={typeof value}>
                <LongText text={text} />
              </dd>
            </div>
          );
        }}
      </Some>
    </dl>
  );
}

/** Figures under their labels. One with no value is left out. */
export function Facts({ facts }: { facts: Record<string, ComponentChildren> }) {
  return (
    <dl class="t-facts">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
