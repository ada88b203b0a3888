import { existsSync } from 'node:fs';
import { startStudio } from '#server/api/start.ts';

if (existsSync('.env')) process.loadEnvFile();
const { url, launchLink } = await startStudio({ env: process.env });
console.log(`API: ${url}`);
if (launchLink) console.log(`Launch link, to paste when it is asked for: ${launchLink}`);
