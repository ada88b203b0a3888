import type { Standard } from '#shared/resource/standards.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';

/** A rule of thumb for English and JSON. */
const CHARACTERS_PER_TOKEN = 4;

/** One thing that reaches the model. */
export interface ModelPart {
  title: string;
  text: string;
  note?: string;
}

interface Turn {
  tool: ResolvedTool;
  standard: Standard;
  result?: ToolResult;
  description?: string;
  context?: string;
  said: string[];
}

/** What a host of some standard would put before the model, for one call and what the view did after it. */
export function modelParts({ tool, standard, result, description, context, said }: Turn): ModelPart[] {
  const { name, inputSchema } = tool;
  const blocks = (result?.content ?? []).map(({ type, text }) => text ?? `[${type}]`);
  // Only ChatGPT is documented to show the model these two.
  const isOpenAi = standard === 'openai';

  const parts: (ModelPart | false)[] = [
    {
      title: 'Tool definition',
      text: JSON.stringify({ name, description: tool.description, inputSchema }),
      note: 'in every turn',
    },
    isOpenAi && { title: 'View description', text: description ?? '' },
    { title: 'Result text', text: blocks.join('\n') },
    isOpenAi && { title: 'structuredContent', text: JSON.stringify(result?.structuredContent) ?? '' },
    { title: 'Context from the view', text: context ?? '', note: 'the latest only' },
    { title: 'Messages from the view', text: said.join('\n') },
  ];
  return parts.filter((part): part is ModelPart => part !== false && part.text !== '');
}

/** An estimate, since each model counts its own way. */
export function tokensIn(characters: number): number {
  return Math.ceil(characters / CHARACTERS_PER_TOKEN);
}
