import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Uuid } from 'uuidsmith';
import { uuidSchema } from 'uuidsmith/interop';

export const validator: StandardSchemaV1<string | Uuid, Uuid> = uuidSchema();
export const described: StandardJSONSchemaV1<string | Uuid, Uuid> = uuidSchema();
