// A command line shares one view of the disk among its files. Any other host looks anew for each.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { isSingleRun } from '../packages/plugin/src/modules/workspace.ts'
import { createProject } from './support/project.ts'
import { root, run } from './support/run.ts'

const ESLINT = join(root, 'node_modules/.bin/eslint')
const urlOf = (path) => JSON.stringify(pathToFileURL(join(root, path)).href)

const store = (name) => `import { rank } from '../rank.js'
export const useShop = defineStore('${name}', { state: () => ({ list: [] }), getters: { top: (state) => rank(state.list) } })`

/** After each file, a rule notes the process's arguments, and mends the helper. */
const project = () =>
  createProject({
    'rank.js': 'export const rank = (list) => list.sort()',
    'src/a.js': store('a'),
    'src/b.js': store('b'),
    'eslint.config.js': `import { writeFileSync } from 'node:fs'
import { recommended } from ${urlOf('packages/config-recommended/dist/index.js')}
const mend = { create: () => ({ 'Program:exit'() {
  writeFileSync('argv.json', JSON.stringify(process.argv))
  writeFileSync('rank.js', 'export const rank = (list) => [...list].sort()')
} }) }
export default [...recommended, { plugins: { own: { rules: { mend } } }, rules: { 'own/mend': 'error' } }]`,
  })

const argvIn = ({ folder }) => JSON.parse(readFileSync(join(folder, 'argv.json'), 'utf8'))

it.each([[[]], [['--concurrency', '2']]])('knows the command line with %j', async (options) => {
  const app = project()
  await run(app.folder, [ESLINT, ...options, 'src'], { statuses: [1] })
  expect(isSingleRun(argvIn(app))).toBe(true)
})

it('sees a change between two files of one call of the API', async () => {
  const app = project()
  const counts =
    await app.evaluate(`import { ESLint } from ${urlOf('node_modules/eslint/lib/api.js')}
console.log(JSON.stringify((await new ESLint().lintFiles('src')).map(({ errorCount }) => errorCount).sort()))`)
  expect(counts).toEqual([0, 1])
  expect(isSingleRun(argvIn(app))).toBe(false)
})

it.each([
  ['/app/node_modules/.bin/eslint', true],
  ['C:\\app\\node_modules\\eslint\\bin\\eslint.js', true],
  ['/app/node_modules/oxlint/bin/oxlint src', true],
  ['/app/node_modules/oxlint/bin/oxlint --lsp', false],
  ['/app/node_modules/eslint_d/lib/daemon.js', false],
  ['/editor/server/out/eslintServer.js --stdio', false],
])('takes %s for a single run: %s', (command, expected) => {
  expect(isSingleRun(['node', ...command.split(' ')])).toBe(expected)
})
