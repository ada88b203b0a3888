import { config } from 'zod';

// Zod probes for eval as soon as a schema is made, which the studio's CSP reports as a violation.
config({ jitless: true });
