import { createRegister } from '@spanloom/next';

export { onRequestError } from '@spanloom/next';

export const register = createRegister({
  init: { service: 'next-demo' },
  ignore: '/api/health',
  traceIdHeader: true,
});
