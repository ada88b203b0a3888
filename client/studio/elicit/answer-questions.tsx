import { createRoot } from 'react-dom/client';
import type { Asked, Question, UserAnswer } from '#shared/elicit/question.ts';
import { questionForm } from '#shared/elicit/question-form.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import { requestJson } from '../backend/request.ts';
import { QuestionDialog } from './question-dialog.tsx';

/** Shows each question of a call in turn, sends its answer, and gives the call's result. */
export async function answerQuestions(tool: string, first: Asked): Promise<ToolResult> {
  let reply: Asked | ToolResult = first;
  while ('question' in reply) {
    const answer: UserAnswer = await askUser(tool, reply.question);
    reply = await requestJson<Asked | ToolResult>('/preview/answer', { body: { id: reply.id, answer } });
  }
  return reply;
}

/** The dialog has a root of its own, so that the studio's first load holds nothing of it. */
async function askUser(tool: string, { message, requestedSchema }: Question): Promise<UserAnswer> {
  const form = questionForm(requestedSchema);
  const root = createRoot(document.createElement('div'));
  const answer = await new Promise<UserAnswer>((onAnswer) =>
    root.render(<QuestionDialog {...{ tool, message, onAnswer }} {...form} />),
  );
  root.unmount();
  return answer;
}
