import { Lexer } from 'yaml';
import { CALL_LIMITS } from '#shared/limits.ts';
import { refusal } from '../../import/refusal.ts';

// What the parser holds, as measured. It builds a text in double quotes one character at a time.
const TOKEN_BYTES = 70;
const VALUE_BYTES = 800;
const QUOTED_CHARACTER_BYTES = 32;
const STARTS_VALUE = new Set('-?:,[{');

/** Throws if parsing some YAML would take too much memory. Its tokens tell, and reading them takes none. */
export function checkYamlSize(text: string): void {
  if (text.length > CALL_LIMITS.yamlBytes) throw tooMuchYaml();
  let bytes = 0;
  for (const token of new Lexer().lex(text)) {
    bytes += TOKEN_BYTES + (STARTS_VALUE.has(token) ? VALUE_BYTES : 0);
    if (token.startsWith('"')) bytes += token.length * QUOTED_CHARACTER_BYTES;
    if (bytes > CALL_LIMITS.yamlHeapBytes) throw tooMuchYaml();
  }
}

function tooMuchYaml(): Error {
  return refusal(
    `Reading this YAML would pass the limit of ${CALL_LIMITS.yamlBytes / 2 ** 20} MB of text or ${CALL_LIMITS.yamlHeapBytes / 2 ** 20} MB of memory. Use the description's JSON form, which takes far less.`,
  );
}
