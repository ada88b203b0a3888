import { writeFileSync } from 'node:fs';
import { componentReference } from './component-reference.ts';

writeFileSync('docs/components.md', componentReference());
