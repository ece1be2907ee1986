import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { colorOf } from '../format.ts';

const PALETTE = Array.from({ length: 8 }, (_, index) => `var(--series-${index})`);

/** Each service keeps its usual colour, unless another in the trace has it and one is free. */
export function colorsOf(services: readonly string[]): ReadonlyMap<string, string> {
  const usual = services.map(colorOf);
  const free = PALETTE.filter((color) => !usual.includes(color));
  return new Map(
    services.map((service, index) => {
      const color = colorOf(service);
      return [service, usual.indexOf(color) < index ? (free.shift() ?? color) : color];
    }),
  );
}

export const ServiceColors = createContext(colorsOf([]));

export const useServiceColor = (service: string) =>
  useContext(ServiceColors).get(service) ?? colorOf(service);

export function Service({ name }: { name: string }) {
  return (
    <span>
      <span class="t-dot" style={{ '--service': useServiceColor(name) }} /> {name}
    </span>
  );
}
