// The list's search box and filters. Their state is the address.
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Facets } from '../../model.ts';
import { formatTime } from '../format.ts';
import { useArrivals } from '../live.ts';
import { RANGES, setFilters } from '../query.ts';
import { Link } from '../router.ts';
import { Choice } from '../shell/choice.tsx';
import { Icon } from '../shell/icon.tsx';
import { useApi } from '../use-load.ts';

const TYPING_PAUSE_MS = 200;

export const FILTERS = [
  'q',
  'service',
  'route',
  'status',
  'minMs',
  'maxMs',
  'model',
  'session',
  'attribute',
  'since',
  'until',
];

export const isFiltered = (params: URLSearchParams): boolean =>
  [...FILTERS, 'range'].some((name) => params.get(name));

export function Filters({ params }: { params: URLSearchParams }) {
  const { data: facets } = useApi<Facets>('/api/facets', useArrivals(3000));
  const value = (name: string) => params.get(name) ?? '';
  const bound = (name: string) => ({
    value: value(name),
    onChange: (to: string) => setFilters({ [name]: to }),
  });
  const typed = (name: string) => ({ name, value: value(name) });
  const attributes = params.getAll('attribute');
  const addAttribute = (event: KeyboardEvent) => {
    const input = event.currentTarget as HTMLInputElement;
    if (event.key !== 'Enter' || event.isComposing) return;
    setFilters({ attribute: [...new Set([...attributes, input.value.trim()])] });
    input.value = '';
  };

  return (
    <search class="list-filters">
      <div class="toolbar">
        <div class="list-search">
          <Icon name="search" />
          <Typed
            {...typed('q')}
            type="search"
            label="Search"
            placeholder="Search span names, errors or a trace id"
          />
          <kbd>/</kbd>
        </div>
        <Choice
          label="Time range"
          any={value('since') || value('until') ? 'Fixed time' : 'Any time'}
          options={[...RANGES.keys()]}
          textOf={(range) => `Last ${range}`}
          value={value('range')}
          onChange={(range) => setFilters({ range, since: '', until: '' })}
        />
      </div>
      <div class="toolbar">
        <Choice label="Service" any="All services" options={facets?.services ?? []} {...bound('service')} />
        <Choice label="Route" any="All routes" options={facets?.routes ?? []} {...bound('route')} />
        <Choice
          label="Status"
          any="Any status"
          options={['error', 'ok']}
          textOf={(status) => (status === 'error' ? 'Errors' : status === 'ok' ? 'No errors' : status)}
          {...bound('status')}
        />
        <Choice label="Model" any="All models" options={facets?.models ?? []} {...bound('model')} />
        <Typed {...typed('minMs')} type="number" label="Shortest duration in ms" placeholder="Min ms" />
        <Typed {...typed('maxMs')} type="number" label="Longest duration in ms" placeholder="Max ms" />
        <Typed {...typed('session')} type="text" label="Session" placeholder="Session" />
        <input
          class="field list-attribute"
          aria-label="Attribute"
          placeholder="Attribute: key=value, then Enter"
          spellcheck={false}
          onKeyDown={addAttribute}
        />
        {attributes.map((attribute) => (
          <Chip
            key={attribute}
            text={attribute}
            onRemove={() => setFilters({ attribute: attributes.filter((other) => other !== attribute) })}
          />
        ))}
        {['since', 'until'].filter(value).map((name) => (
          <Chip
            key={name}
            text={`${name} ${formatTime(Number(value(name)))}`}
            onRemove={() => setFilters({ [name]: '' })}
          />
        ))}
        {isFiltered(params) && (
          <Link class="list-clear" href="/">
            Clear
          </Link>
        )}
      </div>
    </search>
  );
}

const Chip = ({ text, onRemove }: { text: string; onRemove: () => void }) => (
  <button
    type="button"
    class="button list-chip"
    aria-label={`Remove ${text}`}
    title={text}
    onClick={onRemove}
  >
    <span>{text}</span>
    <Icon name="close" />
  </button>
);

interface TypedProps {
  name: string;
  value: string;
  type: 'search' | 'text' | 'number';
  label: string;
  placeholder: string;
}

/** A filter that applies when typing pauses, or at once on Enter or on leaving it. */
function Typed({ name, value, type, label, placeholder }: TypedProps) {
  const [draft, setDraft] = useState(value);
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  useLayoutEffect(() => {
    if (timer.current === undefined) setDraft((old) => (old.trim() === value ? old : value));
  }, [value]);
  useEffect(() => () => clearTimeout(timer.current), []);

  const apply = (text: string) => {
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    // One entry in the history for a filter, not one for each letter.
    if (text.trim() !== value) setFilters({ [name]: text.trim() }, { replace: value !== '' });
  };
  return (
    <input
      class={value ? 'field is-set' : 'field'}
      type={type as 'text'}
      {...(type === 'number' && { min: 0, step: 'any' })}
      aria-label={label}
      placeholder={placeholder}
      spellcheck={false}
      value={draft}
      onInput={({ currentTarget: { value: text } }) => {
        setDraft(text);
        clearTimeout(timer.current);
        timer.current = setTimeout(() => apply(text), TYPING_PAUSE_MS);
      }}
      onBlur={(event) => apply(event.currentTarget.value)}
      onKeyDown={(event) => {
        if (event.key === 'Enter') apply(event.currentTarget.value);
        if (event.key === 'Escape') event.currentTarget.blur();
      }}
    />
  );
}
