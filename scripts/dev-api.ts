import { existsSync } from 'node:fs';
import { startStudio } from '#server/api/start.ts';

if (existsSync('.env')) process.loadEnvFile();
const { url } = await startStudio({ env: process.env });
console.log(`API: ${url}`);
