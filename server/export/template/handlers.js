// @ts-check
// A function here replaces the source of the tool that it is named after. README.md lists the tools.
//
// It gets the checked arguments, and returns data (an object), text (a string) or a whole MCP tool
// result. What it throws becomes the tool's error. The second argument holds `source`, `signal` and
// `caller`. Your editor knows the types of all of them.

/** @type {import('./handler-types.js').Handlers} */
export const handlers = {
  // Gives a dashboard live figures. Each key replaces the data of the widget with that argument name.
  //
  // async show_sales(args, { signal }) {
  //   const response = await fetch('https://example.com/sales.json', { signal });
  //   const { revenue, orders } = await response.json();
  //   return { revenue, orders };
  // },
  //
  // Stores a submission as usual, then does something more with it.
  //
  // async submit_contact(args, { source }) {
  //   const saved = await source();
  //   console.log(`New message from ${args.email}`);
  //   return saved;
  // },
};
