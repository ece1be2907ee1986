/** Only this much of a reply's body is read. */
export const MAX_REPLY_BYTES = 64 * 1024;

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

/** Where and how to POST. */
export interface HttpSettings {
  /** It has no user name or password: those are in `headers`. */
  readonly url: URL;
  /** Names are lowercase. */
  readonly headers: Readonly<Record<string, string>>;
  readonly gzip: boolean;
  /** For the whole exchange. */
  readonly timeoutMs: number;
  readonly tls: TlsOptions;
}

export interface HttpReply {
  readonly status: number;
  header(name: string): string | undefined;
  /** What had arrived when the reply ended, broke off or reached the limit. */
  readonly body: Uint8Array;
}

/** Posts bodies to one URL. It follows no redirect, which could carry credentials elsewhere. */
export interface HttpClient {
  /** Rejects only if no status line arrived. */
  post(body: Uint8Array): Promise<HttpReply>;
  interrupt?(): void;
  close(): void;
}
