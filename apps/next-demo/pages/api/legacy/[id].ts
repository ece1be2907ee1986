import type { NextApiRequest, NextApiResponse } from 'next';

export default function handler(req: NextApiRequest, res: NextApiResponse) {
  if (req.query.id === 'broken') throw new RangeError('The API route is broken');
  res.json({ id: req.query.id });
}
