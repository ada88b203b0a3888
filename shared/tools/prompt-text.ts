import { formatPath } from '../bindings/path.ts';
import { bindingsIn, parseBinding } from '../bindings/resolve.ts';
import type { Prompt } from '../project/schema.ts';

/** How a prompt's text refers to an argument. */
export function placeholderFor(name: string): string {
  return `{{${formatPath(['input', name])}}}`;
}

/** The text with one argument's placeholders renamed. */
export function renamePlaceholders(text: string, from: string, to: string): string {
  return text.replace(/\{\{([^{}]*)\}\}/g, (whole, expression: string) => {
    const [root, name, ...rest] = parseBinding(expression) ?? [];
    return root === 'input' && name === from && rest.length === 0 ? placeholderFor(to) : whole;
  });
}

/** The arguments that the text uses and the prompt does not ask for. */
export function undeclaredArguments({ text, arguments: declared = [] }: Prompt): string[] {
  const used = bindingsIn(text).flatMap(([root, name]) => (root === 'input' && name ? String(name) : []));
  return [...new Set(used)].filter((name) => !declared.some((argument) => argument.name === name));
}
