import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, indentOnInput } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Transaction } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import type { Project } from '#shared/project/schema.ts';
import type { Studio } from '../state/studio.ts';
import { jsonLook } from './json-look.ts';
import { differences, nodeIdAround, spanOf } from './json-places.ts';
import { type Extent, type Mistake, readJsonText } from './read-json-text.ts';

export interface ShownMistake {
  line: number;
  message: string;
  show(): void;
}

interface Options {
  parent: HTMLElement;
  extent: Extent;
  onMistakes(mistakes: ShownMistake[]): void;
}

/** Puts a JSON editor on the page, and keeps it and the project in step both ways. */
export function connectEditor(
  { editor, canvas, projects }: Studio,
  { parent, extent, onMistakes }: Options,
): { revert(): void; close(): void } {
  const current = () => {
    const { project, view } = editor.getState().shown;
    return JSON.stringify(extent === 'view' ? view : project, null, 2);
  };
  const { unsavedJson } = canvas.getState();
  let known = current();
  let applying = false;

  const code = new EditorView({
    parent,
    doc: unsavedJson?.base === known ? unsavedJson.text : known,
    extensions: [
      [lineNumbers(), foldGutter(), lintGutter(), highlightActiveLine(), bracketMatching(), indentOnInput()],
      [json(), jsonLook, history(), keymap.of([...defaultKeymap, ...historyKeymap])],
      EditorState.readOnly.of(projects.getState().version !== undefined),
      EditorView.contentAttributes.of({
        'aria-label': `JSON of the ${extent}`,
        'data-own-undo': '',
        tabindex: '0',
      }),
      EditorView.updateListener.of(({ transactions, docChanged, selectionSet, state }) => {
        if (transactions.some((each) => each.annotation(Transaction.remote))) return;
        if (docChanged) apply();
        else if (selectionSet)
          canvas.setState({ selected: nodeIdAround(state.doc.toString(), state.selection.main.head) });
      }),
    ],
  });

  function apply() {
    const text = code.state.doc.toString();
    const { shown, edit } = editor.getState();
    const read = readJsonText(text, extent, shown.project, shown.view);

    applying = true;
    const refusal = 'edits' in read && edit(read.edits);
    applying = false;
    known = current();

    const mistakes = 'mistakes' in read ? read.mistakes : refusal ? [{ message: refusal, path: [] }] : [];
    canvas.setState({ unsavedJson: mistakes.length > 0 ? { text, base: known } : undefined });
    mark(mistakes);
    // A new title renames tools, and the text has to follow at once or the next key would undo that.
    if (extent === 'view' && toolNames(shown.project) !== toolNames(editor.getState().shown.project))
      replace(known);
  }

  function mark(mistakes: Mistake[]) {
    const { doc } = code.state;
    const marks = mistakes
      .slice(0, 20)
      .map(
        (each): Diagnostic => ({ ...spanOf(doc.toString(), each), severity: 'error', message: each.message }),
      );
    code.dispatch(setDiagnostics(code.state, marks));
    onMistakes(
      marks.map(({ from, message }) => ({
        line: doc.lineAt(from).number,
        message,
        show: () => goTo(from, true),
      })),
    );
  }

  function replace(text: string) {
    code.dispatch({
      changes: differences(code.state.doc.toString(), text),
      annotations: Transaction.remote.of(true),
    });
  }

  function goTo(anchor: number, focus = false) {
    code.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      annotations: Transaction.remote.of(true),
    });
    if (focus) code.focus();
  }

  function revert() {
    known = current();
    replace(known);
    canvas.setState({ unsavedJson: undefined });
    mark([]);
  }

  function followSelection(selected: string | undefined) {
    const at = selected && !code.hasFocus ? code.state.doc.toString().indexOf(`"id": "${selected}"`) : -1;
    if (at >= 0) goTo(at);
  }

  if (unsavedJson?.base === known) apply();
  followSelection(canvas.getState().selected);
  const stops = [
    editor.subscribe(() => !applying && current() !== known && revert()),
    canvas.subscribe((now, before) => now.selected !== before.selected && followSelection(now.selected)),
  ];

  return {
    revert,
    close() {
      for (const stop of stops) stop();
      code.destroy();
    },
  };
}

function toolNames({ tools }: Project): string {
  return tools.map(({ name }) => name).join();
}
