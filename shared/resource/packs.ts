/** One top-level declaration of the minified renderer. */
export interface Piece {
  /** A whole function, or else a variable as `name=value`. */
  js: string;
  name: string;
  /** The places of the pieces that it refers to. */
  uses: number[];
}

/** The built renderer, cut up so that a page can carry just what it reaches. Both lists are in the order to run in. */
export interface Packs {
  pieces: Piece[];
  styles: string[];
  /** Each component, add-on and standard's bridge by its name, and `start`: its piece, and all the styles that it needs. */
  entries: Record<string, { piece: number; styles: number[] }>;
}

/** The id of the script element that holds the view's document. */
export const DOCUMENT_ELEMENT_ID = 'view-document';

/** A host may put a newer document under this key of its context, and the view redraws in place. */
export const LIVE_DOCUMENT_KEY = 'mcp-ui-studio/document';
