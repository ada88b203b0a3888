import type { Studio } from './studio.ts';

/** Clears what belonged to the last project whenever another is opened. */
export function resetOnOpening({ projects, canvas, data, prompt, trials, output, workbench }: Studio): void {
  projects.subscribe((now, before) => {
    if (now.openings === before.openings) return;
    canvas.setState({ selected: undefined, typing: undefined, unsavedJson: undefined });
    data.setState({ chosen: undefined, review: undefined, error: undefined });
    prompt.getState().running?.stop();
    prompt.setState({
      text: '',
      turns: [],
      aim: undefined,
      dataset: undefined,
      fresh: undefined,
      error: undefined,
    });
    output.setState({
      generated: undefined,
      messages: [],
      runningFindings: [],
      problems: [],
      checked: undefined,
    });
    trials.getState().clear();
    workbench.getState().turnTo();
  });
}
