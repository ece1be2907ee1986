import { colorOf } from '../format.ts';

export const Service = ({ name }: { name: string }) => (
  <span class="shell-service" title={name}>
    <span class="swatch" style={{ background: colorOf(name) }} />
    {name}
  </span>
);
