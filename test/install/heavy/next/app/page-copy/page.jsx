import { v1, v7 } from 'uuidsmith';
import { Client } from './client';

export const dynamic = 'force-dynamic';

export default function Page() {
  globalThis.pageCopy = { v1, v7 };
  return <Client />;
}
