import {
  Client,
  type ElicitRequest,
  type ElicitResult,
  ProtocolError,
  SdkHttpError,
  type Transport,
} from '@modelcontextprotocol/client';
import type { ConnectionOf } from '#shared/project/schema.ts';
import { MIME_TYPES } from '#shared/resource/standards.ts';
import type { GuardedFetch } from '../outbound/guarded-fetch.ts';
import { commandTransport, type Witness } from './command-transport.ts';
import { NO_TIMEOUT, unlessAborted } from './deadline.ts';
import { spareBadTools } from './list-all.ts';
import { urlTransport } from './url-transports.ts';

export type ServerConnection = ConnectionOf<'command' | 'url'>;

export interface ConnectOptions {
  fetch: GuardedFetch;
  signal: AbortSignal;
  witness: Witness;
  onQuestion(request: ElicitRequest): Promise<ElicitResult>;
}

interface Attempt {
  mode: 'legacy' | 'auto';
  transport(): Transport;
  /** Whether it is worth making after the first attempt has failed like this. */
  follows?(error: unknown): boolean;
}

/** Connects by the first transport and protocol era that the server speaks. A failure leaves nothing running. */
export async function connect(
  connection: ServerConnection,
  options: ConnectOptions,
): Promise<{ client: Client; transport: Transport }> {
  const errors: unknown[] = [];
  for (const { mode, follows, transport: make } of attemptsAt(connection, options)) {
    if (follows && !follows(errors[0])) continue;
    options.signal.throwIfAborted();

    const client = clientOf(mode, options);
    const transport = make();
    try {
      await unlessAborted(client.connect(transport, { timeout: NO_TIMEOUT }), options.signal);
      if (client.getProtocolEra() === 'modern') spareBadTools(transport);
      return { client, transport };
    } catch (error) {
      errors.push(error);
      await transport.close();
    }
  }
  throw errors[0];
}

function attemptsAt(connection: ServerConnection, { fetch, witness }: ConnectOptions): Attempt[] {
  if (connection.type === 'command') {
    const transport = () => commandTransport(connection, witness);
    // The handshake goes first, since some older servers crash or fall silent at any other opening.
    return [
      { mode: 'legacy', transport },
      { mode: 'auto', transport, follows: (error) => error instanceof ProtocolError },
    ];
  }

  const http = () => urlTransport('http', connection, fetch);
  const sse = () => urlTransport('sse', connection, fetch);
  if (connection.transport === 'sse') return [{ mode: 'legacy', transport: sse }];

  const isDenied = (error: unknown) => error instanceof SdkHttpError && [401, 403].includes(error.status);
  return [
    { mode: 'auto', transport: http },
    // Some older servers answer the opening of the 2026 protocol with a 500, or with nonsense.
    { mode: 'legacy', transport: http, follows: (error) => !isDenied(error) },
    { mode: 'legacy', transport: sse, follows: (error) => !isDenied(error) && !connection.transport },
  ];
}

function clientOf(mode: Attempt['mode'], { onQuestion }: ConnectOptions): Client {
  const client = new Client(
    { name: 'mcp-ui-studio', version: '1.0.0' },
    {
      versionNegotiation: { mode },
      inputRequired: { maxRounds: 100 },
      // Servers offer some tools only to a client that declares these.
      capabilities: {
        elicitation: { form: {} },
        extensions: { 'io.modelcontextprotocol/ui': { mimeTypes: [MIME_TYPES['mcp-apps']] } },
      },
    },
  );
  client.setRequestHandler('elicitation/create', onQuestion);
  return client;
}
