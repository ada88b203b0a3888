import { type Edit, refuse } from '../../edits/edit.ts';
import { InputError } from '../../project/input-error.ts';
import { viewProblems } from '../../project/problems.ts';
import { atMost, type Remarks } from '../remarks.ts';
import { tidy } from '../tidy.ts';
import { readAdd } from './add.ts';
import { asTyped, clausesOf, halvesOf } from './clauses.ts';
import { readWhen } from './conditions.ts';
import { readFieldKind } from './field-kind.ts';
import { readFieldLimits } from './field-limits.ts';
import { readLayout } from './layout.ts';
import { readMove } from './move.ts';
import { readNarrowing, refuseNarrowing } from './narrow.ts';
import { readEntries } from './read-entries.ts';
import { readRemove } from './remove.ts';
import { readLooseRename, readRename } from './rename.ts';
import { readRequired } from './required.ts';
import { after, type Reader, type Scene } from './scene.ts';
import { readSteps } from './steps.ts';
import { readTableColumns } from './table-columns.ts';
import { readFigure, readText } from './texts.ts';
import { readWidgetSettings } from './widget-settings.ts';

/** All that some clauses came to. */
export interface Reading extends Remarks {
  edits: Edit[];
  /** Why each clause that was understood changed nothing. */
  reasons: string[];
}

/** What one clause came to, and the view that it left. */
interface Outcome extends Reading {
  scene: Scene;
}

/** The first that takes a clause has it, so the narrower shapes come first: "remove the limit" before "remove". */
const READERS: Reader[] = [
  readWhen,
  readSteps,
  readLayout,
  readText,
  readRequired,
  readTableColumns,
  readEntries,
  readFieldKind,
  readFieldLimits,
  readNarrowing,
  readMove,
  readFigure,
  readRename,
  readAdd,
  readWidgetSettings,
  readRemove,
  readLooseRename,
  refuseNarrowing,
];
const LONGEST_READ = 2000;
const MOST_CLAUSES = 20;

/** Reads each clause against the view as those before it left it. One that fails leaves the others standing. */
export function readClauses(text: string, start: Scene): Reading {
  const reading: Reading = { edits: [], reasons: [], notes: [], unused: [] };
  if (text.length > LONGEST_READ) reading.notes.push(`Only the first ${LONGEST_READ} characters were read.`);

  const typed = tidy(text.slice(0, LONGEST_READ));
  let scene = start;
  for (const clause of atMost(clausesOf(typed), MOST_CLAUSES, 'changes', reading)) {
    for (const outcome of outcomesOf(clause, scene)) {
      reading.edits.push(...outcome.edits);
      reading.reasons.push(...outcome.reasons);
      reading.notes.push(...outcome.notes);
      reading.unused.push(...outcome.unused.map((phrase) => asTyped(phrase, typed)));
      scene = outcome.scene;
    }
  }
  return reading;
}

/** Words that make no sense after a change do not take it down with them: "two columns and sing a song". */
function outcomesOf(clause: string, scene: Scene): Outcome[] {
  const whole = outcomeOf(clause, scene);
  if (whole.edits.length > 0) return [whole];

  for (const { head, tail, isOrder } of halvesOf(clause)) {
    // A refusal of "remove phone and fax" is about the whole list.
    if (whole.reasons.length > 0 && !isOrder) continue;
    const first = outcomeOf(head, scene);
    if (first.edits.length > 0) return [first, outcomeOf(tail, first.scene)];
  }
  return [whole];
}

function outcomeOf(clause: string, scene: Scene): Outcome {
  const reading: Reading = { edits: [], reasons: [], notes: [], unused: [] };
  try {
    return { ...reading, scene: readClause(clause, scene, reading) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reasons = error.issues.slice(0, 1).map(({ message }) => message.replace(/(?<![.?])$/, '.'));
    // "It" must not fall back on something older when what it stood for was not found.
    return { ...reading, reasons, unused: [clause], scene: { ...scene, earlier: [] } };
  }
}

function readClause(clause: string, before: Scene, reading: Reading): Scene {
  for (const reader of READERS) {
    const scene: Scene = { ...before, subjects: [], remarks: { notes: [], unused: [] } };
    const edits = reader(clause, scene);
    if (!edits) continue;

    const next = edits.length > 0 ? checked(scene, after(scene, edits)) : scene;
    const { notes, unused } = scene.remarks;
    if (edits.length > 0) reading.notes.push(...notes);
    else reading.reasons.push(notes[0] ?? `“${clause}” would change nothing.`);
    reading.edits.push(...edits);
    reading.unused.push(...unused);
    return { ...next, earlier: scene.subjects };
  }
  reading.unused.push(clause);
  return { ...before, earlier: [] };
}

/** Refuses a change that would keep the view from shipping. A form may be emptied, to be filled again. */
function checked(before: Scene, next: Scene): Scene {
  const known = new Set(viewProblems(before.view).map(({ id, prop }) => `${id} ${prop}`));
  const problem = viewProblems(next.view).find(
    ({ id, prop }) => prop !== 'children' && !known.has(`${id} ${prop}`),
  );
  return problem ? refuse(`That cannot be done: ${problem.message}`) : next;
}
