export { GET } from '../relay/route';

export const runtime = 'edge';
