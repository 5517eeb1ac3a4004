// Lints the demo app with the built preset, then shows what `--fix` would change.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { createPatch, OMIT_HEADERS } from 'diff'
import type { ESLint } from 'eslint'

const root = join(import.meta.dirname, '..')
const app = join(root, 'fixtures/demo-app')

function eslint(...args: string[]): string {
  const bin = join(root, 'node_modules/eslint/bin/eslint.js')
  const run = spawnSync(process.execPath, [bin, ...args], { cwd: app, encoding: 'utf8' })
  // Status 1 means that there are reports, which is the point of the demo.
  if (run.status !== 0 && run.status !== 1) throw new Error(`ESLint failed:\n${run.stderr}`)
  return run.stdout
}

console.log(`\n$ cd ${relative(root, app)} && eslint src`)
console.log(eslint('src', process.stdout.isTTY ? '--color' : '--no-color'))

console.log('What `eslint --fix` would change (the files are left as they are):\n')
const results = JSON.parse(eslint('src', '--fix-dry-run', '--format=json')) as ESLint.LintResult[]
for (const { filePath, output } of results) {
  if (output === undefined) continue
  const before = readFileSync(filePath, 'utf8')
  console.log(relative(app, filePath))
  console.log(createPatch('', before, output, '', '', { context: 1, headerOptions: OMIT_HEADERS }))
}
