// Sets parse-only, an empty rule, the preset and one rule of eslint-plugin-vue side by side.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { buildSync } from 'esbuild'
import { generateApp } from './generate-app.ts'
import { type Measurement, SUBJECTS, type Task } from './measurement.ts'
import { report, type Rounds } from './report.ts'

const WARM_PASSES = 3
const presetUrl = new URL('../../packages/config-recommended/dist/index.js', import.meta.url).href
const child = join(import.meta.dirname, '../../node_modules/.cache/bench/measure.mjs')

function readArguments(): { folder: string | undefined; roundCount: number } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string', default: '3' } },
  })
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a positive whole number.')
  if (positionals.length > 1) throw new Error('Give one folder at most.')
  // npm starts scripts in the project's root, and says here where the user was.
  const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0])
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder.`)
  }
  return { folder, roundCount: Number(values.rounds) }
}

function measure(task: Task): Measurement {
  const output = execFileSync(process.execPath, [child, JSON.stringify(task)], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: 'pipe',
  })
  return JSON.parse(output) as Measurement
}

function benchmark(folder: string, roundCount: number): string {
  // Compiled ahead, because a TypeScript loader in the measured process would distort its figures.
  buildSync({
    entryPoints: [join(import.meta.dirname, 'measure.ts')],
    outfile: child,
    bundle: true,
    packages: 'external',
    format: 'esm',
  })
  const rounds: Rounds = { 'parse-only': [], 'empty rule': [], preset: [], 'eslint-plugin-vue': [] }
  // By turns, so that a busy moment on the machine does not fall on one subject alone.
  for (let round = 1; round <= roundCount; round++) {
    console.error(`Round ${round} of ${roundCount}`)
    for (const subject of SUBJECTS) {
      const hasWork = subject !== 'parse-only' && subject !== 'empty rule'
      const warmPasses = round === roundCount && hasWork ? WARM_PASSES : 0
      rounds[subject].push(measure({ subject, folder, presetUrl, warmPasses }))
    }
  }
  return report(rounds)
}

function benchmarkGeneratedApp(roundCount: number): string {
  const folder = mkdtempSync(join(tmpdir(), 'pinia-getters-bench-'))
  try {
    generateApp(folder)
    return benchmark(folder, roundCount)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

try {
  const { folder, roundCount } = readArguments()
  console.log(folder ? benchmark(folder, roundCount) : benchmarkGeneratedApp(roundCount))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  console.error('Usage: npm run bench -- [DIR] [--rounds 3]')
  process.exitCode = 2
}
