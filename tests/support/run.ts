import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'

export const root = join(import.meta.dirname, '../..')
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
export const pnpm = manifest.scripts.pnpm.split(' ')
/** The first npm that refuses a git dependency by default. */
export const npm12 = ['npx', '--yes', 'npm@12.2.3']

// npm and pnpm tell their scripts about this workspace; a user's project knows nothing of it.
const OF_THIS_RUN = /^(npm_(package|lifecycle)_|npm_config_(local_prefix|loglevel)$|NODE_PATH$)/
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name)),
)

/** Runs a command, and fails with its output unless it ends with one of `statuses`. */
export async function run(cwd, [command, ...args], { statuses = [0], env = {} } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...userEnv, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  if (!statuses.includes(status)) {
    throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`)
  }
  return { stdout, stderr, status }
}
