import { toText } from '../../json.ts';
import type { Standard } from '../../resource/standards.ts';
import type { Finding } from '../finding.ts';
import { brief, grouped } from '../report.ts';
import { fault, foundAt, type Place } from '../rules.ts';
import type { Exposed } from './exposed.ts';
import { resultFaults } from './result-rules.ts';
import { linkFaults, listingFaults } from './tool-rules.ts';
import { viewFaults } from './view-rules.ts';

export interface Judging {
  /** The kind of host. Left out, each view is judged for the kind that it is written for. */
  standard?: Standard;
  /** Leaves out names and schemas, which have been judged elsewhere. */
  skipsListing?: boolean;
  /** Where a tool or a view is in a project. */
  toolAt?(name: string): Place;
  viewAt?(uri: string): Place;
}

/** The rules for any MCP server, on what it was seen to expose. */
export function checkExposed(exposed: Exposed, judging: Judging = {}): Finding[] {
  const { standard, skipsListing, toolAt = toolPlace, viewAt = viewPlace } = judging;

  const ofTools = grouped(exposed.tools, ({ name }) => toText(name)).flatMap(([name, tools]) => {
    const result = exposed.results.get(name);
    const faults = tools.flatMap((tool) => [
      ...(skipsListing ? [] : listingFaults(tool)),
      ...linkFaults(tool, standard),
      ...(result ? resultFaults(tool, result, standard) : []),
    ]);
    if (name && tools.length > 1 && !skipsListing)
      faults.push(fault('duplicate-tool', `${tools.length} tools have this name.`, 'Give each its own.'));
    return foundAt(toolAt(name), faults);
  });
  const ofViews = [...exposed.reads].flatMap(([uri, read]) =>
    foundAt(viewAt(uri), viewFaults(uri, read, exposed, standard)),
  );
  return [...ofTools, ...ofViews];
}

/** A server's tool, by its name. */
export function toolPlace(name: string): Place {
  return { subject: `tool ${brief(name) || 'with no name'}` };
}

/** A server's view, by its URI. */
export function viewPlace(uri: string): Place {
  return { subject: `view ${brief(uri)}` };
}
