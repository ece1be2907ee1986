import type { Command } from 'commander';
import { type Diagnosis, diagnose } from '../doctor/diagnose.ts';
import { EXIT } from '../errors.ts';
import { checkedUrl, portOption, type SourceFlags } from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export function addDoctor(program: Command, terminal: Terminal): void {
  program
    .command('doctor')
    .description('check the OTEL_* settings, send a test span and explain what went wrong')
    .option('--url <url>', 'send to this OTLP endpoint, in place of the one in the settings')
    .addOption(portOption('send to this port on this machine'))
    .option('--json', 'print JSON')
    .action(async (flags: SourceFlags) => {
      const url = flags.port === undefined ? flags.url : `http://127.0.0.1:${flags.port}`;
      const diagnosis = await diagnose(url === undefined ? undefined : checkedUrl(url));
      terminal.result(flags, diagnosis, () => diagnosisLines(diagnosis));
      if (!diagnosis.ok) terminal.exitCode = EXIT.failed;
    });
}

function diagnosisLines({ settings, checks }: Diagnosis): string[] {
  const variables = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return [
    ...(variables.length > 0 ? variables : ['No OTEL_* variable is set.']),
    '',
    ...checks.map(({ level, message }) => `${level.padEnd(7)}  ${message}`),
  ];
}
