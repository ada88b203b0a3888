import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allBlocks } from '../catalog/blocks.ts';
import { applyEdits } from '../edits/apply.ts';
import { placeNear, stepEdit } from '../edits/places.ts';
import { parseProject } from '../project/parse.ts';
import { allNodes, nodesOfType } from '../project/tree.ts';
import { contactProject, fieldNode, formNode } from '../testing/samples.ts';
import { insertEdits } from './insert.ts';

function insert(project, draft, parent = 'page', index = 0) {
  const { id, edits } = insertEdits(project, project.views[0], draft, { parent, index });
  const next = applyEdits(project, edits);
  return { next, node: allNodes(next.views[0].root).find((node) => node.id === id) };
}

test("a field's name is numbered only when its own form has that name", () => {
  expect(insert(contactProject(), fieldNode('email'), 'form').node.props.name).toBe('email_2');
  expect(insert(contactProject(), formNode(fieldNode('email'))).node.children[0].props.name).toBe('email');
});

test('a second form gets its own values and tools, and its conditions read its own values', () => {
  const conditional = { ...fieldNode('why'), when: { path: 'state.form.email', op: 'isNotEmpty' } };
  const { next, node } = insert(contactProject(), formNode(fieldNode('email'), conditional));

  expect(node.props).toEqual({ name: 'form_2', tool: 'submit_contact_us_2' });
  expect(node.children[1].when.path).toBe('state.form_2.email');
  expect(next.tools.at(-1).source).toMatchObject({ collection: 'submissions_2', operation: 'list' });
});

test('a repeating list shows what the form stores, whichever of them came first', () => {
  const repeat = allBlocks().find(({ draft }) => draft.type === 'Repeat').draft;
  const formless = applyEdits(contactProject(), [{ op: 'remove', id: 'form' }]);
  const listFirst = insert(insert(formless, repeat).next, formNode(fieldNode('email')));

  for (const { next } of [insert(contactProject(), repeat), listFirst]) {
    const [form] = nodesOfType(next.views[0].root, 'Form');
    const { collection } = next.tools.find(({ name }) => name === form.props.tool).source;
    expect(next.tools[0].source).toEqual({ type: 'collection', collection, operation: 'list' });
    expect(nodesOfType(next.views[0].root, 'Repeat')).toMatchObject([
      { props: { items: '{{data.records}}' }, children: [{ props: { text: '{{item.email}}' } }] },
    ]);
  }

  const own = { op: 'set', id: 'show-tool', path: 'source.examples', value: [{ result: { a: 1 } }] } as const;
  expect(insert(applyEdits(contactProject(), [own]), repeat).next.tools[0].source.type).toBe('examples');
});

test('a copied button goes to the copy of its tab', () => {
  const button = {
    id: 'b',
    type: 'Button',
    props: { label: 'Go', actions: [{ type: 'goTo', target: 'old' }] },
  };
  const tabs = {
    type: 'Tabs',
    props: {},
    children: [{ id: 'old', type: 'Tab', props: { label: 'A' }, children: [button] }],
  };
  const [tab] = insert(contactProject(), tabs).node.children;
  expect([tab.id, tab.children[0].props.actions[0].target]).toEqual(['tab', 'tab']);
});

test('conditions and bindings follow a renamed field', () => {
  const text = {
    type: 'Text',
    props: { text: 'To {{state.form.email}}, {{state.form.emails}}' },
    when: { path: 'state.form.email', op: 'isNotEmpty' },
  };
  const renamed = applyEdits(insert(contactProject(), text).next, [
    { op: 'set', id: 'field', path: 'props.name', value: 'work mail' },
  ]);

  expect(nodesOfType(renamed.views[0].root, 'Text')).toMatchObject([
    {
      props: { text: 'To {{state.form["work mail"]}}, {{state.form.emails}}' },
      when: { path: 'state.form["work mail"]' },
    },
  ]);
});

test('the reducer accepts whatever the editor offers: inserts, copies and steps', () => {
  const blocks = allBlocks();
  const act = fc.record({
    at: fc.nat(),
    block: fc.nat(blocks.length - 1),
    verb: fc.constantFrom('insert', 'insert', 'copy', 'up', 'down', 'in', 'out'),
    inside: fc.boolean(),
  });
  let applied = 0;

  const accepted = fc.property(fc.array(act, { maxLength: 25, size: 'max' }), (acts) => {
    let project = contactProject();
    for (const { at, block, verb, inside } of acts) {
      const [view] = project.views;
      const nodes = allNodes(view.root);
      const node = nodes[at % nodes.length];
      const draft = verb === 'copy' ? node : blocks[block].draft;
      const place = placeNear(view.root, node.id, draft, inside);

      const isNew = verb === 'insert' || verb === 'copy';
      const edits = isNew
        ? place
          ? insertEdits(project, view, draft, place).edits
          : []
        : [stepEdit(view.root, node.id, verb) ?? []].flat();
      project = applyEdits(project, edits);
      applied += Math.sign(edits.length);
    }
    expect(parseProject(JSON.parse(JSON.stringify(project)))).toEqual(project);
  });
  fc.assert(accepted, { seed: 20_260_103, numRuns: 60 });
  expect(applied).toBeGreaterThan(300);
});
