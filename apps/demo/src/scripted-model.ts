import express from 'express';

const askForStock = {
  tool_calls: [
    { id: 'call_1', type: 'function', function: { name: 'check_stock', arguments: '{"item":"teapot"}' } },
  ],
};

/** A stand-in for a model, in OpenAI's wire format. Whatever the question, it looks up teapots and answers. */
export const scriptedModel = express().post('/chat/completions', express.json(), (req, res) => {
  const last = req.body.messages.at(-1);
  const hasStock = last.role === 'tool';
  const message = hasStock
    ? { content: `We have ${JSON.parse(last.content).inStock} teapots.` }
    : askForStock;
  res.json({
    id: `chatcmpl-${req.body.messages.length}`,
    object: 'chat.completion',
    model: req.body.model,
    choices: [
      {
        index: 0,
        message: { role: 'assistant', ...message },
        finish_reason: hasStock ? 'stop' : 'tool_calls',
      },
    ],
    usage: { prompt_tokens: roughTokens(req.body.messages), completion_tokens: roughTokens(message) },
  });
});

const roughTokens = (value: unknown) => Math.ceil(JSON.stringify(value).length / 4);
