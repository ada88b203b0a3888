import { answers, node, row, template, when } from './template.ts';

const BANNER = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 180"><path fill="#1c2a5e" d="M0 0h720v180H0z"/><circle cx="430" cy="112" r="58" fill="#ffc48a"/><path fill="#6a6fe0" d="M0 120c130-70 240-20 360 4s230-4 360-54v110H0z"/><path fill="#3f4cb8" d="M0 150c150-40 270 14 400 4s210-40 320-24v50H0z"/></svg>',
)}`;

const NOTES = `# Offline editing is here

Keep working with no connection. Changes are sent **as soon as you are back**.

- Search now looks inside attachments
- Press \`/\` to insert anything

| Plan | Offline storage |
| --- | --- |
| Free | 1 GB |
| Team | 50 GB |`;

const result = {
  sample: true,
  version: '2.4',
  date: '2026-06-09',
  notes: NOTES,
  url: 'https://example.com/changelog',
};

export const releaseNotes = template({
  id: 'release-notes',
  name: 'Release notes',
  description: 'A picture, Markdown and a link.',
  view: {
    kind: 'dashboard',
    title: 'What is new',
    root: node(
      'Page',
      {},
      node('Image', { src: BANNER, alt: 'The sun rising behind hills', height: 120 }),
      row(
        {},
        node('Badge', { text: 'Version {{data.version}}', tone: 'info' }),
        node('Text', { text: '{{data.date}}', format: 'date', muted: true }),
        when({ path: 'data.sample', op: 'isNotEmpty' }, node('Badge', { text: 'Sample data' })),
      ),
      node('Markdown', { text: '{{data.notes}}' }),
      row(
        { justify: 'between' },
        node('Link', { text: 'Full changelog', url: '{{data.url}}' }),
        node('Button', {
          label: 'How do I upgrade?',
          small: true,
          actions: [{ type: 'sendMessage', text: 'How do I upgrade to version {{data.version}}?' }],
        }),
      ),
    ),
  },
  tools: [{ name: 'show_what_is_new', source: answers(result) }],
});
