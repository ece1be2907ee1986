export const EXIT = { failed: 1, usage: 2, noServer: 3 } as const;

/** The command line is wrong. */
export class UsageError extends Error {}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  EEXIST: 'it exists already',
  ENOSPC: 'the disk is full',
};

/** An error's message, with plain words for the usual failures of a file. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  return (syscall !== 'listen' && FILE_PROBLEMS[code]) || error.message.replace(/^spanloom: /, '');
}
