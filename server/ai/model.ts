import type { Usage } from '#shared/api/turns.ts';

export interface Message {
  role: 'user' | 'assistant';
  text: string;
}

export interface Question {
  system: string;
  messages: Message[];
  onText(text: string): void;
  signal: AbortSignal;
}

/** A model of any provider. */
export interface Model {
  id: string;
  /** Streams one whole reply, or rejects with a `ModelError`. */
  ask(question: Question): Promise<{ message: Message; usage?: Usage }>;
}

/** How to reach a model. */
export interface Endpoint {
  provider: 'anthropic' | 'openai';
  model: string;
  /** Empty for a local model that needs none. */
  apiKey: string;
  baseUrl: string;
  /** How long it may be silent. */
  idleMs: number;
}
