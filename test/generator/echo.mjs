// Answers each message with an id of its own.
import { UuidGenerator } from 'uuidsmith';

const generator = new UuidGenerator({ additionalPrecision: true });
process.on('message', () => process.send(generator.v7().toString()));
