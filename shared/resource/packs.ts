/** One piece of the view bundle: a function of `exports` and `require`, its styles, and the packs it requires. */
export interface Pack {
  js: string;
  css: string;
  imports: string[];
}

/** The built renderer, by pack name. Each component has a pack named after its type. */
export type Packs = Record<string, Pack>;

/** The pack that draws the view. Each standard has a pack of its name, which connects to the host. */
export const FRAME_PACK = 'frame';

/** The id of the script element that holds the view's document. */
export const DOCUMENT_ELEMENT_ID = 'view-document';

/** A host may put a newer document under this key of its context, and the view redraws in place. */
export const LIVE_DOCUMENT_KEY = 'mcp-ui-studio/document';
