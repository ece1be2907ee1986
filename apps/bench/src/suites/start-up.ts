import { appFolder, buildApp } from '../footprint/build.ts';
import { launch } from '../footprint/launch.ts';
import { numberedPath } from '../footprint/sink.ts';
import { TRACED, type TracerName, tracers, tracersFlag } from '../footprint/tracers.ts';
import { median, paired, shuffled, withSpread } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';

const FORMS = { cjs: 'CommonJS', esm: 'ESM' } as const;
type Form = keyof typeof FORMS;

async function startOnce(tracer: TracerName, file: string) {
  await using app = await launch(tracer, file);
  const first = await app.firstRequest(numberedPath(0));
  const lifeMs = await app.stop('flush and close');
  return { ...first, lifeMs, isTraced: app.sink.arrived.has(0) };
}
type Sample = Awaited<ReturnType<typeof startOnce>>;

export default {
  title: 'Start-up',
  flags: {
    rounds: { help: 'fresh processes for each set-up, in a shuffled order', default: 9 },
    tracers: tracersFlag,
  },

  async run(flags, progress) {
    const rounds = flags.count('rounds');
    const chosen = flags.list('tracers', TRACED);
    const contenders = [
      { tracer: 'bare', label: tracers.bare.label },
      { tracer: 'bare', label: 'Alone again (control)' },
      ...chosen.map((tracer) => ({ tracer, label: tracers[tracer].label })),
    ] as const;

    using folder = appFolder();
    const series: { tracer: TracerName; label: string; form: Form; file: string; samples: Sample[] }[] = [];
    for (const form of Object.keys(FORMS) as Form[]) {
      for (const each of contenders)
        series.push({ ...each, form, file: await buildApp(each.tracer, form, folder.path), samples: [] });
    }

    const voidBecause = new Set<string>();
    // Round 0 only fills the system's file cache.
    for (let round = 0; round <= rounds; round++) {
      for (const { tracer, label, form, file, samples } of shuffled(series)) {
        const sample = await startOnce(tracer, file);
        if (tracer !== 'bare' && !sample.isTraced)
          voidBecause.add(`${label}, as ${FORMS[form]}, sent no span for the request.`);
        if (round > 0) samples.push(sample);
      }
      progress(`round ${round} of ${rounds}`);
    }

    const samplesOf = (tracer: TracerName, form: Form) =>
      series.find((each) => each.tracer === tracer && each.form === form)?.samples ?? [];
    const added = (samples: Sample[], form: Form, field: Exclude<keyof Sample, 'isTraced'>) =>
      paired(
        samples.map((sample) => sample[field]),
        samplesOf('bare', form).map((sample) => sample[field]),
        (traced, bare) => traced - bare,
      );
    const rows = series.map(({ label, form, samples }) => [
      label,
      FORMS[form],
      withSpread(
        samples.map(({ sinceStartMs }) => sinceStartMs),
        0,
      ),
      ...(samples === samplesOf('bare', form)
        ? []
        : [
            withSpread(added(samples, form, 'sinceStartMs'), 0),
            withSpread(added(samples, form, 'lifeMs'), 0),
            (median(added(samples, form, 'rssBytes')) / 2 ** 20).toFixed(1),
          ]),
    ]);
    const addedMs = (tracer: TracerName) => added(samplesOf(tracer, 'cjs'), 'cjs', 'sinceStartMs');
    return {
      table: [
        [
          'Set-up',
          'Modules',
          'To the first request, ms',
          'Added, ms',
          'Added with export and exit, ms',
          'Added RSS, MiB',
        ],
        ...rows,
      ],
      notes: [],
      voidBecause: [...voidBecause],
      headline:
        chosen.includes('spanloom') && chosen.includes('opentelemetry')
          ? [
              {
                measure: 'Start-up added, to the first traced request',
                unit: 'ms',
                peerName: tracers.opentelemetry.label,
                ours: addedMs('spanloom'),
                peer: addedMs('opentelemetry'),
                target: { oneIn: 8 },
              },
            ]
          : [],
    };
  },
} satisfies Suite;
