import { z } from 'zod';
import { columnName, datasetId } from './dataset-props.ts';
import { component } from './entry.ts';
import { portableName, text } from './prop-types.ts';

export const Filter = component({
  group: 'Data',
  help: 'Narrows every widget of the view that shows its dataset.',
  props: z.strictObject({
    label: text,
    input: z.enum(['select', 'dateRange', 'numberRange', 'search']).meta({ title: 'Kind' }),
    dataset: datasetId.optional(),
    column: columnName.optional(),
    name: portableName
      .max(58)
      .describe('The argument by which the model opens the view filtered. A range adds _from and _to.'),
  }),
  defaults: { label: 'Search', input: 'search', name: 'search' },
  presets: [
    {
      name: 'Select filter',
      help: "Narrows a dataset to one of a column's values.",
      props: { input: 'select', label: 'Category', name: 'category' },
    },
    {
      name: 'Date filter',
      help: 'Narrows a dataset to a range of dates.',
      props: { input: 'dateRange', label: 'Date', name: 'date' },
    },
    {
      name: 'Number filter',
      help: 'Narrows a dataset to a range of numbers.',
      props: { input: 'numberRange', label: 'Amount', name: 'amount' },
    },
    {
      name: 'Search filter',
      help: 'Narrows a dataset to the rows that hold some words.',
      props: { input: 'search' },
    },
  ],
  applies: (prop, { input }) => prop !== 'column' || input !== 'search',
  outside: 'Form',
});
