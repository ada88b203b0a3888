import { refusal } from './refusal.ts';

const SAVE_AS = 'Save the table as CSV or .xlsx.';

/** How files start that people mistake for tables, in hexadecimal. */
const UNREADABLE: [RegExp, string][] = [
  [/^255044462d/, `This is a PDF. ${SAVE_AS}`],
  // PNG, JPEG, GIF, TIFF, WebP, BMP, HEIC and AVIF.
  [
    /^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250|424d.{8}0{8}|0000.{4}66747970(6865|6176))/,
    `This is an image. ${SAVE_AS}`,
  ],
  // gzip, bzip2, xz, 7z, RAR and Zstandard.
  [
    /^(1f8b|425a68..314159|fd377a585a|377abcaf|526172211a|28b52ffd)/,
    'This is a compressed archive. Unpack it, and import the file inside.',
  ],
  [/^53514c69746520666f726d6174203300/, `This is an SQLite database. ${SAVE_AS}`],
  [/^5041523115/, `This is a Parquet file. ${SAVE_AS}`],
  [/^7b5c727466/, `This is a rich-text document. ${SAVE_AS}`],
];

const JSON_START =
  /^\s*(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[{"\]]|$|(-?\d[\d.e+-]*|true|false|null)\s*(,|\]\s*($|\n\s*\[))))/;

/** Whether a file is a zip, as a workbook is. Throws if it starts like something that holds no table to read. */
export function isZipped(bytes: Buffer): boolean {
  const start = bytes.toString('hex', 0, 32);
  if (start.startsWith('d0cf11e0')) {
    throw refusal(
      bytes.includes('EncryptedPackage', 0, 'utf16le')
        ? 'This workbook is protected by a password. Save a copy without one.'
        : `This is an old Excel (.xls) or Office file. ${SAVE_AS}`,
    );
  }

  const [, message] = UNREADABLE.find(([pattern]) => pattern.test(start)) ?? [];
  if (message) throw refusal(message);
  return /^504b(0304|0506)/.test(start);
}

/** Whether text is JSON and not delimited. Throws if it is neither. */
export function isJson(text: string): boolean {
  const start = text.trimStart().slice(0, 4000);
  if (!start) throw refusal('The file is empty.');

  const controls = [...start].filter(
    (character) => character < '\t' || (character > '\r' && character < '\x1b'),
  );
  if (controls.length > 3 + start.length / 20)
    throw refusal(`This is a binary file, and not text. ${SAVE_AS}`);
  if (/^<(\?xml|!doctype|!--|(html|head|body|meta|table|div)[\s>])/i.test(start))
    throw refusal(`This is a web page or XML, whatever its name says. ${SAVE_AS}`);
  return JSON_START.test(start);
}

/** Text without the code fence that a chat puts around it, or the comments above JSON. Lines keep their numbers. */
export function unwrapped(text: string): string {
  const isFenced = /^\s*```\w*[\r\n]/.test(text.slice(0, 100));
  const bare = isFenced ? text.replace(/```\w*/, '').replace(/[\r\n]```\s*$/, '\n') : text;

  const [comments = ''] = /^(?:\s*(?:\/\/|#).*)+/.exec(bare.slice(0, 4000)) ?? [];
  const rest = bare.slice(comments.length);
  return comments && JSON_START.test(rest.slice(0, 4000)) ? comments.replace(/./g, '') + rest : bare;
}
