export type Methods = Record<string, (...args: never[]) => unknown>;

/** Answers the calls of `startProcess`. A method that throws ends the process, and with it the run. */
export function expose(methods: Methods): void {
  process.on('message', async ({ name, args }: { name: string; args: never[] }) => {
    process.send?.({ result: await methods[name]?.(...args) });
  });
  process.on('disconnect', () => process.exit());
  process.send?.({});
}
