// What an empty Studio shows: how to send it something.
import { useState } from 'preact/hooks';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function FirstTrace() {
  return (
    <section class="card first-trace">
      <div class="first-trace-art" aria-hidden="true">
        <i />
        <i />
        <i />
      </div>
      <h2>Waiting for your first trace</h2>
      <p class="muted">Two lines, then make a request to your app. It shows up here by itself.</p>
      <ol>
        <li>
          Add the middleware from <code>@spanloom/express</code>, <code>/koa</code> or <code>/hono</code>
          <Line text="app.use(tracingMiddleware());" />
        </li>
        <li>
          Start your app with Studio's address
          <Line text={`OTEL_EXPORTER_OTLP_ENDPOINT=${location.origin} npm start`} />
        </li>
      </ol>
      <p class="muted">
        An app with an OpenTelemetry SDK that sends OTLP over HTTP needs only the second line. If nothing
        arrives, run <code>npx @spanloom/studio doctor</code>.
      </p>
      {!LOOPBACK.test(location.hostname) && (
        <p class="muted">
          This Studio needs its token too:{' '}
          <code>OTEL_EXPORTER_OTLP_HEADERS=Authorization=Bearer%20TOKEN</code>
        </p>
      )}
    </section>
  );
}

function Line({ text }: { text: string }) {
  const [label, setLabel] = useState('Copy');
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setLabel('Copied');
    } catch {
      // A page on plain HTTP has a clipboard only on loopback.
      setLabel('Copy it by hand');
    }
  };
  return (
    <div class="first-trace-line">
      <pre>{text}</pre>
      <button type="button" class="button" aria-live="polite" onClick={copy} onBlur={() => setLabel('Copy')}>
        {label}
      </button>
    </div>
  );
}
