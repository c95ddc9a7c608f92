import { work } from '../../work.mjs';

export const GET = () => new Response(work());
