/** Which project, and which of its versions. Neither means the one that was open last. */
export interface Address {
  id?: string;
  versionId?: string;
}

/** Reads `/p/ID` or `/p/ID/v/VERSION`. */
export function addressOf(path: string): Address {
  const [, id, versionId] = /^\/p\/([\w-]+)(?:\/v\/([\w-]+))?\/?$/.exec(path) ?? [];
  return { id, versionId };
}

/** The path of a project or of one of its versions. */
export function pathOf({ id, versionId }: Address): string {
  return id ? `/p/${id}${versionId ? `/v/${versionId}` : ''}` : '/';
}
