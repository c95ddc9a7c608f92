import { work } from '../../work.mjs';

export const runtime = 'edge';
export const GET = () => new Response(work());
