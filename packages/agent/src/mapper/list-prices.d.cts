/** The price package. The first call loads it. */
export function listPrices(): Pick<typeof import('@pydantic/genai-prices'), 'calcPrice'>;
