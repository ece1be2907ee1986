interface ChoiceProps {
  label: string;
  /** The text of the option that filters nothing. */
  any: string;
  value: string;
  options: readonly string[];
  textOf?: (option: string) => string;
  onChange: (value: string) => void;
}

/** A drop-down filter. A value from the address is offered even if nothing stored has it. */
export function Choice({ label, any, value, options, textOf = String, onChange }: ChoiceProps) {
  const offered = value === '' || options.includes(value) ? options : [value, ...options];
  return (
    <select
      class={value ? 'field is-set' : 'field'}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      <option value="">{any}</option>
      {offered.filter(Boolean).map((option) => (
        <option key={option} value={option}>
          {textOf(option)}
        </option>
      ))}
    </select>
  );
}
