// The ESLint config of a task. At its end, the process tells what it has used.
import { subscribe } from 'node:diagnostics_channel'
import { writeSync } from 'node:fs'
import type { Linter } from 'eslint'
// Every subject needs the parser, so it is part of nobody's import time.
import 'vue-eslint-parser'
import type { Task, Usage } from './measurement.ts'

const task = JSON.parse(process.env.BENCH_TASK ?? '') as Task

async function timed<T>(work: () => Promise<T>): Promise<[result: T, time: number]> {
  const start = performance.now()
  return [await work(), performance.now() - start]
}

async function loadConfig(): Promise<[config: Linter.Config[], importTime: number]> {
  type Presets = Record<`${'recommended' | 'strict'}${'' | 'WithFix'}`, Linter.Config[]>
  const [presets, presetTime] = await timed(() => import(task.presetUrl) as Promise<Presets>)
  const suffix = task.withoutFix ? '' : 'WithFix'
  const [recommended, strict] = [presets[`recommended${suffix}`], presets[`strict${suffix}`]]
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
    case 'strict baseline':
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
      const rules = {
        'vue/no-side-effects-in-computed-properties': 'error',
        'vue/no-mutating-props': 'error',
      } as const
      return [[...parsers, { plugins: { vue }, rules }], vueTime]
    }
  }
}

const [config, importTime] = await loadConfig()

const counts = { steps: 0, imports: 0 }
subscribe('pinia-getters-no-array-mutations:counts', (message) => {
  const { imports, steps } = message as typeof counts
  counts.steps += steps
  counts.imports += imports
})

const start = performance.now()
process.on('exit', () => {
  const peakMegabytes = process.resourceUsage().maxRSS / 1024
  const usage: Usage = { ...counts, importTime, peakMegabytes, wallTime: performance.now() - start }
  writeSync(3, JSON.stringify(usage))
})

export default [{ ignores: ['**/dist', '**/.*/'] }, ...config]
