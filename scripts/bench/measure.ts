// Runs one task in a process of its own, and prints the measurement as JSON.
import { subscribe } from 'node:diagnostics_channel'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { ESLint, type Linter } from 'eslint'
// Every subject needs the parser, so it is part of nobody's import time.
import 'vue-eslint-parser'
import { type FileTime, type Measurement, sum, type Task } from './measurement.ts'

const task = JSON.parse(process.argv[2] ?? '') as Task

async function timed<T>(work: () => Promise<T>): Promise<[result: T, time: number]> {
  const start = performance.now()
  return [await work(), performance.now() - start]
}

async function loadConfig(): Promise<[config: Linter.Config[], importTime: number]> {
  const [{ recommended, strict }, presetTime] = await timed(
    () => import(task.presetUrl) as Promise<Record<'recommended' | 'strict', Linter.Config[]>>,
  )
  const parsers = recommended.filter((config) => !config.rules)
  switch (task.subject) {
    case 'parse-only':
      return [parsers, 0]
    case 'empty rule': {
      // What ESLint itself spends, in time and memory, once any rule is on.
      const empty = { rules: { rule: { create: () => ({ 'Program:exit'() {} }) } } }
      return [[...parsers, { plugins: { empty }, rules: { 'empty/rule': 'error' } }], 0]
    }
    case 'preset':
    case 'baseline':
      return [recommended, presetTime]
    case 'strict':
      return [strict, presetTime]
    case 'in a usual config': {
      const { default: vue } = await import('eslint-plugin-vue')
      const { configs, parser } = (await import('typescript-eslint')).default
      const usual = [
        ...configs.recommended,
        ...vue.configs['flat/recommended'],
        { files: ['**/*.vue'], languageOptions: { parserOptions: { parser } } },
      ]
      return [[...recommended, ...(usual as Linter.Config[])], presetTime]
    }
    case 'eslint-plugin-vue': {
      const [{ default: vue }, vueTime] = await timed(() => import('eslint-plugin-vue'))
      const rules = { 'vue/no-side-effects-in-computed-properties': 'error' } as const
      return [[...parsers, { plugins: { vue }, rules }], vueTime]
    }
  }
}

/** In a usual config, the figures are those of our rules alone. */
const isCounted = (rule: string | null) =>
  rule !== null && (task.subject !== 'in a usual config' || rule.startsWith('pinia-getters'))

function timeOf({ filePath, stats }: ESLint.LintResult): FileTime {
  const passes = stats?.times.passes ?? []
  const rules = passes
    .flatMap((pass) => Object.entries(pass.rules ?? {}))
    .filter(([id]) => isCounted(id))
  return {
    file: relative(task.folder, filePath),
    parse: sum(passes.map((pass) => pass.parse?.total ?? 0)),
    rules: sum(rules.map(([, { total }]) => total)),
  }
}

const [config, importTime] = await loadConfig()
const eslint = new ESLint({
  cwd: task.folder,
  overrideConfigFile: true,
  overrideConfig: [{ ignores: ['**/dist', '**/.*/'] }, ...config],
  // The app's comments name rules that are not loaded here.
  allowInlineConfig: false,
  stats: true,
})

const counts = { steps: 0, imports: 0 }
subscribe('pinia-getters-no-array-mutations:counts', (message) => {
  const { imports, steps } = message as typeof counts
  counts.steps += steps
  counts.imports += imports
})

const [results, wallTime] = await timed(() => eslint.lintFiles('.'))
const measurement: Measurement = {
  files: results.length,
  unparsed: results.filter((result) => result.fatalErrorCount > 0).length,
  reports: results.flatMap((result) => result.messages).filter(({ ruleId }) => isCounted(ruleId))
    .length,
  importTime,
  wallTime,
  ruleTime: sum(results.map((result) => timeOf(result).rules)),
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
  ...counts,
  warm: [],
}

const parsed = results.filter((result) => result.fatalErrorCount === 0)
for (let pass = 0; pass < task.warmPasses; pass++) {
  const times: FileTime[] = []
  // One file at a time, as in an editor.
  for (const { filePath } of parsed) {
    const text = readFileSync(filePath, 'utf8')
    times.push(...(await eslint.lintText(text, { filePath })).map(timeOf))
  }
  measurement.warm.push(times)
}

console.log(JSON.stringify(measurement))
