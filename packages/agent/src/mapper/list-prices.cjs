// The table takes longer to load than all of spanloom, so it waits until it is needed. This file is shipped as it
// is: only `require` is lazy, synchronous and followed by bundlers.
let loaded;

exports.listPrices = () => {
  loaded ??= require('@pydantic/genai-prices');
  return loaded;
};
