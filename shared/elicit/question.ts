import type { JsonObject } from '../json.ts';

/** What a server asks of its user. */
export interface Question {
  message: string;
  requestedSchema: JsonObject;
}

/** To decline is to refuse. To cancel is to dismiss the question without deciding. */
export interface UserAnswer {
  action: 'accept' | 'decline' | 'cancel';
  content?: JsonObject;
}

/** The reply of the preview's routes when a call stops to ask. The answer goes back under the id. */
export interface Asked {
  question: Question;
  id: string;
}
