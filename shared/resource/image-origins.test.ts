import { expect, test } from 'vitest';
import type { PropsOf } from '../project/schema.ts';
import { viewOf } from '../testing/samples.ts';
import { viewPolicy } from './image-origins.ts';

const policyOf = (...images: Omit<PropsOf<'Image'>, 'alt'>[]) =>
  viewPolicy(
    viewOf(...images.map((props) => ({ id: 'image', type: 'Image' as const, props: { ...props, alt: '' } }))),
  );

test('each site of an image is declared once', () => {
  expect(
    policyOf(
      { src: 'https://B.test/a.png' },
      { src: 'https://b.test/{{item.id}}.png' },
      { src: '{{item.photo}}', origin: 'https://a.test:8443/photos' },
    ),
  ).toEqual({ csp: { resourceDomains: ['https://a.test:8443', 'https://b.test'] } });
});

test.each([
  'data:image/png;base64,AA',
  'http://a.test/a',
  'https://{{item.site}}/a',
  'https://*.test/a',
  'https://a;b/',
  '',
])('"%s" declares no site', (src) => expect(policyOf({ src })).toEqual({}));
