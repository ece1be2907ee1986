/** Reading a reply's body stops once it is past this, the limit that OTLP recommends. */
export const MAX_REPLY_BYTES = 4 * 1024 * 1024;

/** The error codes of a request that ran out of time, and of one that `interrupt` ended. */
export const TIMED_OUT = 'ETIMEDOUT';
export const INTERRUPTED = 'EINTR';

/** PEM text or bytes for HTTPS. */
export interface TlsOptions {
  /** The certificate authorities to trust, in place of the usual ones. */
  ca?: string | Uint8Array | undefined;
  /** The client's certificate chain. */
  cert?: string | Uint8Array | undefined;
  /** The client's private key. */
  key?: string | Uint8Array | undefined;
}

/** Header names and values. An `undefined` value is left out. */
export type HeaderValues = Readonly<Record<string, string | undefined>>;

/** Where and how to send. */
export interface HttpSettings {
  /** It has no user name or password: those are in `headers`. */
  readonly url: URL;
  /** The headers that never change, with lowercase names. `currentHeaders` gives them all. */
  readonly headers: Readonly<Record<string, string>>;
  /** The app's `headers` option, if it is a function. */
  readonly readHeaders?: (() => HeaderValues | Promise<HeaderValues>) | undefined;
  readonly gzip: boolean;
  /** For one request and its reply. */
  readonly timeoutMs: number;
  readonly tls: TlsOptions;
  /** The app's option. `proxyFor` gives the proxy to use. */
  readonly proxy?: string | false | undefined;
  readonly retryCodes?: Readonly<Record<number, boolean>> | undefined;
}

/** One request, as it goes on the wire. */
export interface HttpRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array | undefined;
  /** Set once a redirect has left the backend's origin: no client certificate is shown. */
  readonly isAnonymous?: boolean;
}

export interface HttpReply {
  readonly status: number;
  header(name: string): string | undefined;
  /** What had arrived when the reply ended, broke off or reached the limit. */
  readonly body: Uint8Array;
}

/** Makes single requests, and follows no redirect. */
export interface HttpClient {
  /** Rejects only if no status line arrived. */
  request(request: HttpRequest): Promise<HttpReply>;
  interrupt?(): void;
  close(): void;
}
