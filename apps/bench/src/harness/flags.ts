export type FlagSpecs = Record<string, { help: string; default: string | number }>;

/** A mistake on the command line, shown without a stack. */
export class UsageError extends Error {}

/** A suite's flags, checked as they are read. */
export class Flags {
  readonly #specs: FlagSpecs;
  readonly #given: Record<string, string | undefined>;

  constructor(specs: FlagSpecs, given: Record<string, string | undefined>) {
    this.#specs = specs;
    this.#given = given;
  }

  count(name: string, least = 1): number {
    const text = this.#text(name);
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new UsageError(`--${name} takes a whole number of ${least} or more, not "${text}".`);
  }

  list<Choice extends string>(name: string, choices: readonly Choice[]): Choice[] {
    const items = this.#text(name).split(',') as Choice[];
    const unknown = items.find((item) => !choices.includes(item));
    if (unknown === undefined) return items;
    throw new UsageError(`--${name} takes any of ${choices.join(',')}, not "${unknown}".`);
  }

  /** The flags that make this less than the run that the docs describe. More rounds do no harm. */
  departures(): string[] {
    return Object.entries(this.#specs)
      .filter(([name, spec]) =>
        name === 'rounds'
          ? Number(this.#text(name)) < Number(spec.default)
          : this.#text(name) !== String(spec.default),
      )
      .map(([name]) => `--${name}`);
  }

  #text(name: string): string {
    return this.#given[name] ?? String(this.#specs[name]?.default);
  }
}
