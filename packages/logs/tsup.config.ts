import { libraryConfig } from '../../tsup.base.ts';

export default libraryConfig([
  'src/index.ts',
  'src/pino.ts',
  'src/winston.ts',
  'src/otel.ts',
  'src/events.ts',
  'src/audit.ts',
  'src/access.ts',
]);
