import { proxySinks } from '@temporalio/workflow';
import { outcomes } from './sandbox.mjs';

export async function main() {
  proxySinks().test.print(outcomes());
}
