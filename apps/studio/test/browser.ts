// The real page, from a real Studio, in headless Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { buildWeb } from '../build-web.ts';
import type { Store } from '../src/model.ts';
import { startStudio } from '../src/server/start.ts';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

export interface StudioTab {
  /** With no slash at the end. */
  readonly url: string;
  readonly store: Store;
  /** Blank at first. `page.goto()` takes a path. */
  readonly page: Page;
  /** Uncaught errors, console errors (refusals by the content security policy too) and dialogs. */
  readonly problems: readonly string[];
  close(): Promise<void>;
}

export interface StudioBrowser {
  /** Starts an empty Studio on a free port, with a tab of its own. */
  open(options?: BrowserContextOptions): Promise<StudioTab>;
  close(): Promise<void>;
}

/** Builds the page and starts Chromium, which is slow: do it once for a file. */
export async function launchBrowser(): Promise<StudioBrowser> {
  const webRoot = mkdtempSync(join(tmpdir(), 'spanloom-web-'));
  await buildWeb(webRoot);
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: QUIET,
  });
  return {
    async open(options) {
      const studio = await startStudio({ port: 0, db: ':memory:', webRoot });
      const url = studio.url.replace(/\/$/, '');
      const context = await browser.newContext({
        baseURL: url,
        viewport: { width: 1440, height: 900 },
        locale: 'en-US',
        ...options,
      });
      const page = await context.newPage();
      const problems: string[] = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        if (message.type() === 'error') problems.push(message.text());
      });
      page.on('dialog', (dialog) => {
        problems.push(`A dialog opened: ${dialog.message()}`);
        void dialog.dismiss();
      });
      async function close() {
        await context.close();
        await studio.close();
      }
      return { url, store: studio.store, page, problems, close };
    },
    async close() {
      await browser.close();
      rmSync(webRoot, { recursive: true, force: true });
    },
  };
}
