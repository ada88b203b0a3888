import { variable } from '#shared/connections/variables.ts';
import { uniqueName } from '#shared/text/names.ts';
import { isSecretName } from '../../engine/http/secret-names.ts';
import { ownVariable } from '../own-variable.ts';
import { hasVariable, MARKED, marked } from './shell-words.ts';

const KNOWN_SECRET =
  /^(Bearer |Basic [\w+/=]{8,}$|eyJ[\w-]+\.[\w-]+\.|(sk|rk|xox[a-z]|gh[a-z]|glpat|github_pat)[_-][\w-]{12,}|AIza[\w-]{20,})/;
const STAND_IN =
  /^(<.*>|\{.*\}|\[.*\]|(your|my)[_ -].*(key|token|secret|password)(_here)?|x{3,}|\*{3,}|\.{3}|(API_|ACCESS_)?(KEY|TOKEN))$/i;

/** Takes a request's credentials, and gives what a connection holds in their place. */
export interface Vault {
  secrets: Record<string, string>;
  /** A value that is a credential, as a variable. */
  keep(setting: string, value: string): string;
}

/** A vault whose variables are named after an API. */
export function createVault(api: string, notes: string[]): Vault {
  const secrets: Record<string, string> = {};
  const taken = new Set<string>();

  function keep(setting: string, written: string): string {
    const value = withQuotedVariable(written);
    if (!value || hasVariable(value)) return withNames(value);

    const name = uniqueName(ownVariable(api, setting), taken);
    taken.add(name);
    if (STAND_IN.test(value)) notes.push(`The request has a stand-in for a credential. Set ${name}.`);
    else secrets[name] = value;
    return variable(name);
  }
  return { secrets, keep };
}

/** Whether a header, query value or field is a credential, by its name or by its look. */
export function isSecret(name: string, value: unknown): boolean {
  return typeof value === 'string' && value !== '' && (isSecretName(name) || KNOWN_SECRET.test(value));
}

/** A word with its variables as a connection writes them. */
export function withNames(word: string): string {
  return word.replace(MARKED, (_, name: string) => variable(name));
}

/** Docs put `$TOKEN` in single quotes, where a shell would not see it, and cmd writes `%TOKEN%`. */
function withQuotedVariable(value: string): string {
  const [, ...names] =
    /^(?:\$\{(\w+)\}|\$([A-Z][A-Z\d_]*)|%([A-Z][A-Z\d_]*)%|\{\{([A-Z][A-Z\d_]*)\}\})$/.exec(value) ?? [];
  const name = names.find(Boolean);
  return name ? marked(name) : value;
}
