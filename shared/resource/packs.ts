/** One piece of the view bundle: a CommonJS module body, its styles, and the packs it requires. */
export interface Pack {
  js: string;
  css: string;
  imports: string[];
}

/** The built renderer, by pack name. Each component has a pack named after its type. */
export type Packs = Record<string, Pack>;

/** The pack that connects to the host and draws the view. */
export const FRAME_PACK = 'frame';

/** The id of the script element that holds the view's document. */
export const DOCUMENT_ELEMENT_ID = 'view-document';

/** A host may put a newer document under this key of its context, and the view redraws in place. */
export const LIVE_DOCUMENT_KEY = 'mcp-ui-studio/document';

export const VIEW_MIME_TYPE = 'text/html;profile=mcp-app';
