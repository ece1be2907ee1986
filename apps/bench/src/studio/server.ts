// The built Studio, started as its command is, in a process that also tells its CPU time.
import { expose } from '../harness/expose.ts';

const CLI = new URL('../../../studio/dist/cli.js', import.meta.url);

const methods = {
  /** Gives Studio's address. */
  start(db: string): Promise<string> {
    process.argv.splice(2, 0, '--port', '0', '--db', db, '--max-size', '100GiB', '--json');
    return new Promise((resolve, reject) => {
      process.stdout.write = (line) => {
        resolve(JSON.parse(String(line)).url);
        return true;
      };
      import(CLI.href).then(() => reject(new Error('Studio ended before it served.')), reject);
    });
  },

  cpuMs(): number {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

export type Server = typeof methods;

expose(methods);
