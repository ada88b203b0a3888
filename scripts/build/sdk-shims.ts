// Stands in for the SDK's Node defaults in an export. Those load Ajv at every start, though the engine
// checks schemas itself and never asks the SDK to.
export { default as process } from 'node:process';
export { CfWorkerJsonSchemaValidator as DefaultJsonSchemaValidator } from '@modelcontextprotocol/server/validators/cf-worker';
