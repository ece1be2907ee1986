// The parts of the overview. Every row and every bucket of a chart leads to its traces.
import type { Stats } from '../../model.ts';
import { formatCost, formatCount, formatDuration, formatRate, formatShare } from '../format.ts';
import { Chart, type Plot } from './chart.tsx';
import { costPlot, errorsPlot, latencyPlot, PERCENTILES, requestsPlot, tokensPlot } from './plots.ts';
import { ChartHead, ErrorsCell, NameCell, Table } from './table.tsx';

type Filters = Record<string, string | number | undefined>;

export interface SectionProps {
  stats: Stats;
  /** The address of the list with these filters on top of the overview's own. */
  listOf: (filters: Filters) => string;
}

const chartOf =
  ({ stats, listOf }: SectionProps, { axes = false } = {}) =>
  (label: string, plot: Plot, filters: Filters = {}) => (
    <Chart
      label={label}
      plot={plot}
      time={stats}
      axes={axes}
      linkTo={(window) => listOf({ ...filters, ...window, range: undefined })}
    />
  );

export function Requests(props: SectionProps) {
  const { requests, since, until, bucketMs } = props.stats;
  if (requests.count === 0) return null;
  const chart = chartOf(props, { axes: true });
  return (
    <div class="overview-totals">
      <section class="card">
        <h2>
          Requests <span class="muted">in steps of {formatDuration(bucketMs)}</span>
        </h2>
        <p>
          <b>{formatCount(requests.count)}</b>
          {until > since && (
            <span class="muted">{formatRate((1000 * requests.count) / (until - since))}</span>
          )}
        </p>
        {chart('Requests', requestsPlot(requests.series))}
      </section>
      <section class="card">
        <h2>Errors</h2>
        <p>
          <b class={requests.errors > 0 ? 'danger' : undefined}>{formatCount(requests.errors)}</b>
          <span class="muted">{formatShare(requests.errors, requests.count)} of requests</span>
        </p>
        {chart('Errors', errorsPlot(requests.series), { status: 'error' })}
      </section>
      <section class="card">
        <h2>Latency</h2>
        <p>
          {PERCENTILES.map(({ name, key, color }) => (
            <span key={name} class="overview-percentile">
              <span class="swatch" style={{ background: color }} /> <span class="muted">{name}</span>{' '}
              <strong>{formatDuration(requests[key])}</strong>
            </span>
          ))}
        </p>
        {chart('Latency', latencyPlot(requests.series))}
      </section>
    </div>
  );
}

export function Routes(props: SectionProps) {
  const chart = chartOf(props);
  const head = (
    <tr>
      <th class="overview-name">Route</th>
      <th class="number">Requests</th>
      <th class="number widest-only">Rate</th>
      <ChartHead of="Requests" />
      <th class="number">Errors</th>
      <ChartHead of="Errors" />
      <th class="number widest-only">p50</th>
      <th class="number">p95</th>
      <th class="number widest-only">p99</th>
      <ChartHead of="Latency" />
    </tr>
  );
  return (
    <Table title="Routes" head={head} items={props.stats.routes}>
      {({ service, route, series, ...total }) => (
        <tr key={JSON.stringify([service, route])}>
          <NameCell name={route} service={service} href={props.listOf({ service, route })} />
          <td class="number">{formatCount(total.count)}</td>
          <td class="number muted widest-only">{formatRate(total.perSecond)}</td>
          <td class="overview-chart">
            {chart(`Requests of ${route}`, requestsPlot(series), { service, route })}
          </td>
          <ErrorsCell errors={total.errors} count={total.count} />
          <td class="overview-chart">
            {chart(`Errors of ${route}`, errorsPlot(series), { service, route, status: 'error' })}
          </td>
          <td class="number widest-only">{formatDuration(total.p50Ms)}</td>
          <td class="number">{formatDuration(total.p95Ms)}</td>
          <td class="number widest-only">{formatDuration(total.p99Ms)}</td>
          <td class="overview-chart">
            {chart(`Latency of ${route}`, latencyPlot(series), { service, route })}
          </td>
        </tr>
      )}
    </Table>
  );
}

export function Models(props: SectionProps) {
  const chart = chartOf(props);
  const head = (
    <tr>
      <th class="overview-name">Model</th>
      <th class="number wide-only">Calls</th>
      <th class="number wide-only">Errors</th>
      <th class="number">Tokens in</th>
      <th class="number">Out</th>
      <ChartHead of="Tokens" />
      <th class="number">Cost</th>
      <ChartHead of="Cost" />
    </tr>
  );
  return (
    <Table title="Models" head={head} items={props.stats.models}>
      {({ model, series, ...total }) => (
        <tr key={model}>
          <NameCell name={model} href={props.listOf({ model })} />
          <td class="number wide-only">{formatCount(total.calls)}</td>
          <ErrorsCell errors={total.errors} count={total.calls} wideOnly />
          <td class="number">{formatCount(total.inputTokens)}</td>
          <td class="number">{formatCount(total.outputTokens)}</td>
          <td class="overview-chart">{chart(`Tokens of ${model}`, tokensPlot(series), { model })}</td>
          <td class="number">{formatCost(total.cost)}</td>
          <td class="overview-chart">{chart(`Cost of ${model}`, costPlot(series), { model })}</td>
        </tr>
      )}
    </Table>
  );
}

export function Operations({ stats, listOf }: SectionProps) {
  const operations = stats.operations.toSorted((a, b) => b.totalMs - a.totalMs);
  const mostMs = operations[0]?.totalMs || 1;
  const head = (
    <tr>
      <th class="overview-name">Span</th>
      <th class="number wide-only">Count</th>
      <th class="number">Errors</th>
      <th class="number wide-only">p50</th>
      <th class="number">p95</th>
      <th class="number">Total</th>
      <ChartHead of="Total" />
    </tr>
  );
  return (
    <Table title="Where the time goes" head={head} items={operations}>
      {({ service, name, ...total }) => (
        <tr key={JSON.stringify([service, name])}>
          <NameCell name={name} service={service} href={listOf({ service, q: name })} />
          <td class="number wide-only">{formatCount(total.count)}</td>
          <ErrorsCell errors={total.errors} count={total.count} />
          <td class="number wide-only">{formatDuration(total.p50Ms)}</td>
          <td class="number">{formatDuration(total.p95Ms)}</td>
          <td class="number">{formatDuration(total.totalMs)}</td>
          <td class="overview-chart">
            <div class="row-meter" style={{ width: `${(100 * total.totalMs) / mostMs}%` }} />
          </td>
        </tr>
      )}
    </Table>
  );
}
