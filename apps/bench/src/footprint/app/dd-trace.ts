import tracer from 'dd-trace';

tracer.init({ service: 'bench' });

// It has no public flush, and sends what it holds when the process runs out of work.
export const setAttribute = (key: string, value: string) => tracer.scope().active()?.setTag(key, value);
