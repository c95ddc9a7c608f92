'use client';
import { work } from '../work.mjs';

/** Runs while it is rendered on the server, and again in the browser. */
export default function Page() {
  console.log(work());
  return null;
}
