/** The ways in which people's tools save a text of LF-ended lines. */
export const SAVED_AS = {
  clean: (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 from PowerShell': (text) =>
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'blank lines': (text) => Buffer.from(`\n \t\r\n${text.replaceAll('\n', '\n\n')}  `),
  'no last newline': (text) => Buffer.from(text.trimEnd()),
  'upper case': (text) => Buffer.from(text.toUpperCase()),
};
