import { ExactForm } from '#view/form/exact-form.tsx';
import { RichField } from '#view/form/rich-field.tsx';
import type { Components, Drawers } from '#view/runtime/context.ts';
import { smallAddOns } from '#view/small-add-ons.ts';

const files = import.meta.glob<Drawers>('../view/components/*.tsx', { eager: true });

/** Every component. None loads on demand, so that a server can render all of a view at once. */
export const catalogued: Drawers = Object.assign({}, ...Object.values(files));

/** With the add-ons that they draw with. */
export const components: Components = { ...catalogued, ...smallAddOns, ExactForm, RichField };
