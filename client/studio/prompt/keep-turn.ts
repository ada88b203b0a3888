import type { Turn } from '#shared/api/turns.ts';
import { toast } from '#ui/toast.ts';
import { request, toApiError } from '../backend/request.ts';
import { savedNow } from '../projects/saved-now.ts';
import type { Studio } from '../state/studio.ts';

/** Puts a turn, new or rated, into the conversation and into the project's history on the server. */
export async function keepTurn(studio: Studio, turn: Turn): Promise<void> {
  const { prompt, projects } = studio;
  const { turns } = prompt.getState();
  const isKnown = turns.some(({ id }) => id === turn.id);
  prompt.setState({
    turns: isKnown ? turns.map((each) => (each.id === turn.id ? turn : each)) : [...turns, turn],
  });

  const path = `/projects/${projects.getState().id}/turns/${turn.id}`;
  try {
    await savedNow(studio);
    // It may have been rated while the project was being saved.
    await request(path, {
      method: 'PUT',
      body: prompt.getState().turns.find(({ id }) => id === turn.id) ?? turn,
    });
  } catch (error) {
    toast.warning(`This prompt is not in the project’s history. ${toApiError(error).message}`);
  }
}
