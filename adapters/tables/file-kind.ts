import { Failure } from '../../platform/problems.ts';
import { problems } from './messages.ts';

const OLE_CONTAINER = '\xd0\xcf\x11\xe0';
const ENCRYPTED_PACKAGE = Buffer.from('EncryptedPackage', 'utf16le');

const OTHER_KINDS: readonly [RegExp, string][] = [
  [/^%PDF-/, 'PDF'],
  [/^\x89PNG/, 'PNG'],
  [/^\xff\xd8\xff/, 'JPEG'],
  // Business systems often write these and name them .xls.
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html|table)\b/i, 'HTML'],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, 'XML'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'JSON'],
];

/** Goes by the first bytes, since an upload has no name and no content type to rely on. */
export function kindOf(file: Buffer): 'xlsx' | 'csv' {
  const start = file.toString('latin1', 0, 256);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'xlsx';
  if (start.startsWith(OLE_CONTAINER)) {
    // Excel wraps a password-protected .xlsx in the container of the old format.
    const locked = file.includes(ENCRYPTED_PACKAGE);
    throw new Failure(422, locked ? problems.FILE_PASSWORD_PROTECTED() : problems.FILE_OLD_EXCEL());
  }
  const other = OTHER_KINDS.find(([signature]) => signature.test(start));
  if (other) throw new Failure(422, problems.FILE_NOT_A_TABLE(other[1]));
  return 'csv';
}
