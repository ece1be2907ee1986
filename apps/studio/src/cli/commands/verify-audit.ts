import type { AuditVerdict } from '@spanloom/logs/audit';
import type { Command } from 'commander';
import { EXIT, messageOf, UsageError } from '../errors.ts';
import type { Terminal } from '../terminal.ts';
import { counted } from '../text/units.ts';

export function addVerifyAudit(program: Command, terminal: Terminal): void {
  program
    .command('verify-audit')
    .description('check that no line of an audit log was changed, removed or moved')
    .argument('<path>', 'the audit log')
    .option('--key-env <name>', 'the variable that holds the key', 'SPANLOOM_AUDIT_KEY')
    .option('--head <hmac>', 'an earlier head of this log, to notice lines cut off the end')
    .option('--json', 'print JSON')
    .action(async (path: string, flags: { keyEnv: string; head?: string; json?: boolean }) => {
      const key = process.env[flags.keyEnv];
      const head = flags.head?.toLowerCase();
      if (!key?.trim()) {
        // A value of --key-env is not quoted: it may be the key itself, given by mistake.
        throw new UsageError(
          "Put the log's key in SPANLOOM_AUDIT_KEY, or in the variable that --key-env names.",
        );
      }
      if (head !== undefined && !/^[\da-f]{64}$/.test(head))
        throw new UsageError('--head takes 64 hex digits.');
      const { verifyAuditLog } = await import('@spanloom/logs/audit');
      const verdict = await verifyAuditLog(path, key, { head }).catch((error) => {
        throw new Error(`Can't verify ${path}: ${messageOf(error)}`);
      });
      terminal.result(flags, verdict, () => verdictLines(verdict));
      if (!verdict.ok) terminal.exitCode = EXIT.failed;
    });
}

function verdictLines(verdict: AuditVerdict): string[] {
  const records = counted(verdict.records, 'record');
  if (!verdict.ok) return [`Broken after ${records}. ${verdict.message}`];
  return [
    verdict.head ? `Intact: ${records}. Head: ${verdict.head}` : 'The log has no records.',
    ...(verdict.tornLine
      ? [`Line ${verdict.tornLine} is unfinished: a crash, or a write still under way.`]
      : []),
  ];
}
