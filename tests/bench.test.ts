import { expect, it } from 'vitest'
import { generateApp } from '../scripts/bench/generate-app.ts'
import { generateLayout, LAYOUTS } from '../scripts/bench/generate-layouts.ts'
import { report, reportGrowth } from '../scripts/bench/report.ts'
import { createProject } from './support/project.ts'
import { root, run } from './support/run.ts'
import { APP } from './support/samples.ts'

const bench = (args, options) =>
  run(root, ['node_modules/.bin/tsx', 'scripts/bench/main.ts', ...args], options)

function rowsOf(output) {
  const rows = output.split('\n').map((line) => line.split('|').map((cell) => cell.trim()))
  return Object.fromEntries(rows.map(([, label, ...cells]) => [label, cells.slice(0, -1)]))
}

it('lints a folder with each subject', async () => {
  const { stdout } = await bench([createProject(APP).folder, '--rounds', '1'])
  expect(stdout).toMatch(/^3 files, 0 with syntax errors/)
  const { '': subjects, reports } = rowsOf(stdout)
  expect(Object.fromEntries(subjects.map((name, index) => [name, reports[index]]))).toMatchObject({
    'parse-only': '',
    'empty rule': '0',
    preset: '3',
    'in a usual config': '3',
    'eslint-plugin-vue': '0',
  })
  expect(rowsOf(stdout)['warm: slowest file'][2]).toMatch(/^src\//)
})

it('generates an app whose only reports are its six bugs', async () => {
  const project = createProject()
  generateApp(project.folder)
  const config = `${root}/fixtures/demo-app/eslint.config.js`
  const eslint = [`${root}/node_modules/.bin/eslint`, '--config', config]
  const { stdout } = await run(project.folder, eslint, { statuses: [1] })
  expect(stdout.match(/no-array-mutations-on-state$/gm)).toHaveLength(6)
  expect(stdout).toContain('6 problems')
})

it.each(Object.keys(LAYOUTS))('generates %s with one report for each bug', async (name) => {
  const { folder } = createProject()
  const bugs = generateLayout(folder, LAYOUTS[name], 14)
  const config = `${root}/fixtures/demo-app/eslint.config.js`
  const eslint = [`${root}/node_modules/.bin/eslint`, '--config', config]
  expect((await run(folder, eslint, { statuses: [1] })).stdout).toContain(`${bugs} problems`)
})

it('compares the rule time per file of two sizes', () => {
  const rounds = (files, times) => times.map((ruleTime) => ({ files, ruleTime }))
  const output = reportGrowth([['flat', [rounds(10, [20]), rounds(100, [900, 300, 100])]]])
  expect(rowsOf(output).flat).toEqual(['2.00 ms in 10 files', '3.00 ms in 100 files', '1.50'])
})

it('takes its ratios from the medians', () => {
  const round = (figures) => ({ wallTime: 0, ruleTime: 0, importTime: 0, warm: [], ...figures })
  const pass = (slow) => [
    { file: 'small.ts', parse: 1, rules: 2 },
    { file: 'large.ts', parse: 20, rules: slow },
  ]
  const output = report({
    'parse-only': [900, 5000, 1000].map((wallTime) => round({ wallTime, peakMegabytes: 200 })),
    'empty rule': [round({ ruleTime: 1, peakMegabytes: 204 })],
    preset: [
      round({
        ruleTime: 20,
        wallTime: 420,
        importTime: 10,
        peakMegabytes: 210,
        warm: [4, 90, 5].map(pass),
      }),
    ],
    'eslint-plugin-vue': [10, 20].map((ruleTime) =>
      round({ ruleTime, importTime: 100, peakMegabytes: 220 }),
    ),
  })
  expect(rowsOf(output)['rule time / the rest of its own run'][2]).toBe('5.0%')
  expect(rowsOf(output)).toMatchObject({
    'rule time / parse-only wall time': ['', '0.1%', '2.0%', '1.5%'],
    "import time / eslint-plugin-vue's": ['', '0.0%', '10.0%', '100.0%'],
    'peak memory / parse-only': ['100.0%', '102.0%', '105.0%', '110.0%'],
    'warm: slowest file': ['', '', 'large.ts', ''],
    'warm: its rule time / parse time': ['', '', '25.0%', ''],
  })
})

it.each([
  [['no-such-folder'], 'is not a folder'],
  [['.', '--growth'], 'takes no folder'],
  [['--rounds', '0'], 'positive whole number'],
])('refuses %j', async (args, message) => {
  expect((await bench(args, { statuses: [2] })).stderr).toContain(message)
})
