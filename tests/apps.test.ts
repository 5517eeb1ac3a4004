import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { readApps } from '../scripts/apps/labels.ts'
import { lintApp } from '../scripts/apps/lint.ts'
import { score } from '../scripts/apps/score.ts'
import { countReports, listFindings } from '../scripts/apps/summary.ts'
import { createProject } from './support/project.ts'
import { root, run } from './support/run.ts'

const STORE = `import { defineStore } from 'pinia'
export const useCart = defineStore('cart', {
  state: () => ({ list: [3, 1, 2], log: [1, 2], queue: [1], reads: 0 }),
  getters: {
    sorted: (state) => state.list.sort(),
    copied: (state) => [...state.list].sort(),
    counted: (state) => state.reads++,
    reversed: (state) => state.log.reverse(),
    last: (state) => state.queue.pop(),
    size: (state) => state.list.length,
  },
})
`

const VIEW = `<script setup>
import { computed } from 'vue'
const props = defineProps(['rows'])
// eslint-disable-next-line
const rows = computed(() => props.rows.sort())
</script>
`

// Some are wrong on purpose.
const LABELS = [
  ['cart.js', 5, 'array'],
  ['cart.js', 6, 'clean'],
  ['cart.js', 7, 'array'],
  ['cart.js', 8, 'clean'],
  ['cart.js', 10, 'write'],
  ['View.vue', 5, 'derive'],
]

const tsv = (rows) => rows.map((row) => `${row.join('\t')}\n`).join('')

let project, commit

/** Writes a list and labels into a folder of the project. */
function writeLabels(folder, repos, labels = LABELS) {
  project.write({
    [`${folder}/repos.tsv`]: tsv([['repo', 'commit'], ...repos]),
    [`${folder}/labels.tsv`]: tsv([
      ['repo', 'path', 'line', 'verdict', 'shape', 'note'],
      ...labels.map((label) => ['acme/shop', ...label, 'direct', 'a note']),
    ]),
  })
}

const git = (folder, ...args) =>
  run(join(project.folder, folder), ['git', ...args], {
    env: { GIT_CONFIG_GLOBAL: '/dev/null' },
  })

const apps = (args, statuses = [0]) =>
  run(root, ['node_modules/.bin/tsx', 'scripts/apps/main.ts', '--labels', 'list', ...args], {
    statuses,
    env: { INIT_CWD: project.folder },
  })

function rowsOf(output) {
  const rows = output.matchAll(/^\| ([a-z ]+?) +\| +(\d+) \| +(\d+) \|$/gm)
  return Object.fromEntries([...rows].map(([, name, all, found]) => [name, `${found}/${all}`]))
}

beforeAll(async () => {
  const clone = 'clones/acme+shop'
  project = createProject({
    [`${clone}/cart.js`]: STORE,
    [`${clone}/View.vue`]: VIEW,
    [`${clone}/broken.js`]: 'const = 1',
    [`${clone}/dist/cart.js`]: STORE,
    [`${clone}/eslint.config.js`]: "throw new Error('The app was run.')",
  })
  await git(clone, 'init')
  await git(clone, 'add', '.')
  await git(
    clone,
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Add',
  )
  commit = (await git(clone, 'rev-parse', 'HEAD')).stdout.trim()
  await git('.', 'clone', '--bare', clone, 'mirrors/acme+shop/repo')
  // Only the commit counts.
  project.write({ [`${clone}/cart.js`]: '' })
  writeLabels('list', [['acme/shop', commit]])
})

it('counts the labelled lines, and lists what needs a look', async () => {
  const { stdout } = await apps(['clones'])
  expect(rowsOf(stdout)).toEqual({
    array: '1/2',
    write: '0/1',
    render: '0/0',
    clone: '0/0',
    derive: '1/1',
    clean: '1/2',
    unsure: '0/0',
    'store state': '1/3',
    'other state': '1/1',
  })
  const [findings, title, , counts] = stdout.trim().split('\n\n')
  expect(findings.split('\n')).toEqual([
    'missed acme/shop/cart.js:7 array (direct): a note',
    'missed acme/shop/cart.js:10 write (direct): a note',
    'on a clean line acme/shop/cart.js:8 no-array-mutations-on-state',
    'unlabelled acme/shop/cart.js:9 no-array-mutations-on-state',
  ])
  expect(title).toBe('strictWithFix; apps: 1; labelled files: 2')
  expect(counts.split('\n')).toEqual([
    'reports on clean lines alone: 1 of 5',
    'unlabelled reports: 1 of 5',
    'tooComplex reports: 0 of 5',
    'reports that offer a fix: 2 of 5',
    'files with a syntax error: 0 of 2',
    'files with a crash: 0 of 2',
  ])
})

it('lints all source files of a mirror, and needs only the selected clones', async () => {
  writeLabels('two', [
    ['acme/shop', commit],
    ['acme/blog', commit],
  ])
  const { stdout } = await apps(['mirrors', '--all', '--labels', 'two', '--only', 'shop'])
  expect(stdout).toContain('apps: 1; all files: 4')
  expect(stdout).toContain('unparsed acme/shop/broken.js')
  expect(stdout).toContain('files with a syntax error: 1 of 4')
})

it('lints with eslint-plugin-vue instead', async () => {
  const { stdout } = await apps(['clones', '--peer', 'vue'])
  expect(rowsOf(stdout)).toMatchObject({ 'store state': '0/3', 'other state': '1/1', clean: '0/2' })
})

it('shows the reports and fixes that differ from a saved run', async () => {
  await apps(['clones', '--save', 'saved.json'])
  const saved = JSON.parse(readFileSync(join(project.folder, 'saved.json'), 'utf8'))
  const [sorted, counted, reversed, last] = saved.files[0].reports
  saved.files = [
    {
      ...saved.files[0],
      reports: [
        { ...sorted, fix: { ...sorted.fix, text: 'other' } },
        { ...counted, message: 'Other words.' },
        reversed,
        { ...last, line: 10 },
      ],
    },
  ]
  project.write({ 'saved.json': saved })

  const { stdout } = await apps(['clones', '--against', 'saved.json', '--save', 'saved.json'])
  const at = ({ column, rule }, line) => `acme/shop/cart.js:${line}:${column} ${rule}`
  expect(stdout.trim().split('\n\n').at(-1).split('\n')).toEqual([
    'Against the saved run, in the 1 of 2 files that it also linted:',
    `- report ${at(last, 10)}`,
    `+ report ${at(last, 9)}`,
    `- fix ${at(sorted, 5)} "other"`,
    `+ fix ${at(sorted, 5)} ${JSON.stringify(sorted.fix.text)}`,
    'reports: 1 added, 1 removed',
    'fixes: 1 added, 1 removed',
  ])
  expect((await apps(['clones', '--against', 'saved.json'])).stdout).toContain(
    'also linted:\nreports: 0 added, 0 removed\nfixes: 0 added, 0 removed',
  )
})

it('names every missing clone and commit before it lints', async () => {
  const other = '1'.repeat(40)
  writeLabels('missing', [
    ['acme/shop', other],
    ['acme/blog', commit],
  ])
  const { stderr } = await apps(['clones', '--all', '--labels', 'missing'], [2])
  expect(stderr).toMatch(new RegExp(`^The clone of acme/shop in .* lacks commit ${other}`))
  expect(stderr).toContain('No clone of acme/blog: git clone')
})

it.each([
  [['gone.js', 1, 'array'], 'lacks the labelled file gone.js'],
  [['cart.js', 1, 'bug'], 'unknown verdict "bug"'],
])('refuses the label %j', async (label, message) => {
  writeLabels('bad', [['acme/shop', commit]], [label])
  expect((await apps(['clones', '--labels', 'bad'], [2])).stderr).toContain(message)
})

it.each([
  [[], 'Give one folder'],
  [['nowhere'], 'is not a folder'],
  [['clones', '--only', 'blog'], 'No app to lint has "blog"'],
  [['clones', '--peer', 'react'], '--peer takes "vue"'],
  [['clones', '--save', 'nowhere/saved.json'], 'is not a folder'],
  [['clones', '--against', 'package.json'], 'was not written by --save'],
])('refuses %j', async (args, message) => {
  expect((await apps(args, [2])).stderr).toContain(message)
})

it('goes on after a crash, and takes no tooComplex report for a find', async () => {
  const { folder } = createProject({ 'a.js': '', 'b.js': 'b' })
  const create = (context) => ({
    Program(node) {
      if (node.body.length === 0) throw new Error('Oops')
      context.report({ node, messageId: 'tooComplex' })
    },
  })
  const rules = { rule: { meta: { messages: { tooComplex: 'Too complex.' } }, create } }
  const config = [{ plugins: { mock: { rules } }, rules: { 'mock/rule': 'error' } }]
  const files = await lintApp('x/y', folder, ['a.js', 'b.js'], config)
  const label = { repo: 'x/y', path: 'b.js', line: 1, verdict: 'derive', shape: 'own', note: 'n' }
  const result = score('strictWithFix', [label], files[1].reports)
  expect(listFindings(files, result)).toEqual([
    'missed x/y/b.js:1 derive (own): n',
    'tooComplex x/y/b.js:1 rule',
    'crash x/y/a.js Error: Oops',
  ])
  expect(countReports(files, result)).toContain('files with a crash: 1 of 2')
})

it("reads the project's own labels, one to a line", () => {
  const labels = readApps(join(root, 'fixtures/apps')).flatMap((app) => app.labels)
  const places = new Set(labels.map(({ repo, path, line }) => `${repo}/${path}:${line}`))
  expect(places.size).toBeGreaterThan(0)
  expect(places.size).toBe(labels.length)
})
