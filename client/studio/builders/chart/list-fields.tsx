import type { ClipboardEvent, ReactNode } from 'react';
import { type Lists, listsOfCells, readLists } from '#shared/table/read-lists.ts';
import { joinList, pastedAs } from '#shared/table/typed-list.ts';
import { Notice } from '#ui/notice.tsx';
import { TextArea } from '#ui/text-field.tsx';
import type { ChartEditor } from './use-chart-editor.ts';

interface Props {
  editor: ChartEditor;
  lists: Lists;
  /** Takes a pasted table, which replaces these fields. */
  onTable(cells: string): void;
}

/** Values and labels as comma-separated text. */
export function ListFields({ editor, lists, onTable }: Props): ReactNode {
  const { badValue, mismatch } = readLists(lists);

  function paste(event: ClipboardEvent<HTMLTextAreaElement>, list: keyof Lists) {
    const text = event.clipboardData.getData('text/plain');
    const pasted = pastedAs(text);
    if (pasted === 'text') return;

    event.preventDefault();
    if (pasted === 'block') {
      const both = listsOfCells(text);
      return both ? editor.typeLists(both) : onTable(text);
    }

    // Changing the box first leaves the cursor after what was pasted.
    const box = event.currentTarget;
    const joint = /[^\s,] *$/.test(box.value.slice(0, box.selectionStart)) ? ', ' : '';
    const rest = /^ *[^\s,]/.test(box.value.slice(box.selectionEnd)) ? ', ' : '';
    box.setRangeText(joint + joinList(pasted.items) + rest, box.selectionStart, box.selectionEnd, 'end');
    editor.typeLists({ ...lists, [list]: box.value });
  }

  const inputFor = (list: keyof Lists) => ({
    rows: 1,
    value: lists[list],
    onChange: (text: string) => editor.typeLists({ ...lists, [list]: text }),
    onPaste: (event: ClipboardEvent<HTMLTextAreaElement>) => paste(event, list),
  });

  return (
    <>
      <TextArea
        label="Values"
        placeholder="120, 180, 240"
        hint="Separated by commas. An empty slot is a gap."
        error={editor.draft.refused?.lists ?? badValue}
        {...inputFor('values')}
      />
      <TextArea
        label="Labels"
        placeholder="Jan, Feb, Mar"
        hint="Put quotes around one that has a comma."
        {...inputFor('labels')}
      />
      {mismatch && (
        <Notice tone="warning" hint={hintFor(lists)}>
          {mismatch}
        </Notice>
      )}
    </>
  );
}

function hintFor({ values }: Lists): string {
  const groupsThousands = /\d,\d{3}\b/.test(values) && values.includes(', ');
  return groupsThousands
    ? 'Every comma starts a new value: write 1200, not 1,200.'
    : 'The counts must match.';
}
