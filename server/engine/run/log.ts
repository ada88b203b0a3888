const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];
/** Lines are dropped past this, so that a stderr which nobody reads cannot fill the memory. */
const MOST_UNREAD_BYTES = 2 ** 22;

export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (message: string, fields?: object) => void>;

/** Writes a line of JSON for each event at `MCP_LOG_LEVEL` or above. */
export function createLogger(env: NodeJS.ProcessEnv, write = stderrWriter()): Logger {
  const least = LEVELS.indexOf(env.MCP_LOG_LEVEL?.trim().toLowerCase() || 'info');
  if (least < 0)
    throw new Error(`MCP_LOG_LEVEL must be one of ${LEVELS.join(', ')}, but it is "${env.MCP_LOG_LEVEL}".`);

  function at(level: keyof Logger): Logger['info'] {
    if (LEVELS.indexOf(level) < least) return () => {};
    return (message, fields) =>
      write(`${JSON.stringify({ time: new Date().toISOString(), level, message, ...fields })}\n`);
  }
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

function stderrWriter(): (line: string) => void {
  // Unheard, a reader that has gone would end the process.
  process.stderr.on('error', () => {});
  return (line) => void (process.stderr.writableLength < MOST_UNREAD_BYTES && process.stderr.write(line));
}
