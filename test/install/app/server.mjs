import { requestId } from 'uuidsmith/http';
import { work } from './work.mjs';

requestId();
console.log(work());
