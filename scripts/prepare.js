// npm runs this before it packs the project or installs it from git, and both need a build.
// It also runs it after installing a checkout's own dependencies, where whatever needs a build makes one.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const root = realpathSync(new URL('..', import.meta.url));
const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isPacking = command === 'pack' || command === 'publish';
const isOwnInstall = !isPacking && project !== undefined && realpathSync(project) === root;

if (!isOwnInstall) {
  // Flags of the outer command, such as --dry-run, must not reach the install that a build may need.
  const env = { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' };
  // On Windows npm is a batch file, which only a shell can start. Stdout is for the name of the tarball.
  const { status } = spawnSync('npm run -s build', { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
