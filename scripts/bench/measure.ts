// Runs a task in a process of its own.
import { spawnSync } from 'node:child_process'
import { join, relative } from 'node:path'
import { buildSync } from 'esbuild'
import type { ESLint } from 'eslint'
import { type FileTime, type Measurement, type Task, type Usage, sum } from './measurement.ts'

const modules = join(import.meta.dirname, '../../node_modules')
const built = join(modules, '.cache/bench')

/** Compiled ahead, because a TypeScript loader in the measured process would distort its figures. */
export function prepare(): void {
  buildSync({
    entryPoints: ['config.ts', 'warm.ts'].map((name) => join(import.meta.dirname, name)),
    outdir: built,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    packages: 'external',
    format: 'esm',
  })
}

/** Through ESLint's command line, on the whole folder or on one file. */
export function measure(task: Task, target = '.'): Measurement {
  // The app's comments name rules that are not loaded here.
  const options = ['--stats', '--no-inline-config', '--format', 'json', '--config']
  const command = [join(modules, 'eslint/bin/eslint.js'), ...options, join(built, 'config.mjs')]
  const [results, usage] = run<ESLint.LintResult[]>(task, [...command, target])
  const messages = results.flatMap((result) => result.messages)
  return {
    ...usage,
    files: results.length,
    unparsed: results.filter((result) => result.fatalErrorCount > 0).length,
    reports: messages.filter(({ ruleId }) => isCounted(task, ruleId)).length,
    ruleTime: sum(results.map((result) => timeOf(task, result).rules)),
    warm: [],
  }
}

/** Through ESLint's API, which shares nothing that could go stale. */
export function measureWarm(task: Task): FileTime[][] {
  const [passes] = run<ESLint.LintResult[][]>(task, [join(built, 'warm.mjs')])
  return passes.map((results) => results.map((result) => timeOf(task, result)))
}

function run<Output>(task: Task, args: string[]): [Output, Usage] {
  const { output, status, stderr, stdout } = spawnSync(process.execPath, args, {
    cwd: task.folder,
    env: { ...process.env, BENCH_TASK: JSON.stringify(task) },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status !== 0 && status !== 1) throw new Error(stderr)
  return [JSON.parse(stdout) as Output, JSON.parse(output[3] ?? '') as Usage]
}

/** In a usual config, the figures are those of our rules alone. */
const isCounted = ({ subject }: Task, rule: string | null) =>
  rule !== null && (subject !== 'in a usual config' || rule.startsWith('pinia-getters'))

function timeOf(task: Task, { filePath, stats }: ESLint.LintResult): FileTime {
  const passes = stats?.times.passes ?? []
  const rules = passes
    .flatMap((pass) => Object.entries(pass.rules ?? {}))
    .filter(([id]) => isCounted(task, id))
  return {
    file: relative(task.folder, filePath),
    parse: sum(passes.map((pass) => pass.parse?.total ?? 0)),
    rules: sum(rules.map(([, { total }]) => total)),
  }
}
