import { quote, UuidError } from '../error';
import { environment } from './node';

function readSetting(): boolean {
  const value = environment('UUIDSMITH_POOL');
  if (value === 'on' || value === 'off') return value === 'on';
  if (value !== undefined) {
    const message = `UUIDSMITH_POOL must be "on" or "off", not ${quote(value)}`;
    throw new UuidError('ERR_UUID_BINARY', message);
  }
  // These two kinds of Lambda start many instances from one snapshot.
  return (
    environment('AWS_LAMBDA_MICROVM_IMAGE_ARN') === undefined &&
    environment('AWS_LAMBDA_INITIALIZATION_TYPE') !== 'snap-start'
  );
}

/** Whether randomness may be kept from one call to the next. A clone of the VM would keep it too. */
export const IS_POOLED: boolean = readSetting();
