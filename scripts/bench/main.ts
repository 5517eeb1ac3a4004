// Sets the presets beside runs without them, or with `--growth` a large project beside a small one.
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { generateApp } from './generate-app.ts'
import { generateLayout, LAYOUTS } from './generate-layouts.ts'
import { measure, measureWarm, prepare } from './measure.ts'
import { type Measurement, type Subject, SUBJECTS } from './measurement.ts'
import { report, reportGrowth, type Rounds, warmTimes } from './report.ts'

const WARM_SUBJECTS = new Set<Subject>(['preset', 'strict', 'baseline', 'eslint-plugin-vue'])
const LONG_SUBJECTS = new Set<Subject>(['empty rule', 'in a usual config'])
const GROWTH_SIZES = [500, 5000]
/** The plugin keeps nothing about a file that was written just now. */
const SETTLE_MS = 3100
const presetIn = (checkout: string) =>
  pathToFileURL(join(checkout, 'packages/config-recommended/dist/index.js')).href
const presetUrl = presetIn(join(import.meta.dirname, '../..'))

interface Arguments {
  folder: string | undefined
  /** Another built checkout, whose presets are measured beside this one's. */
  baseline: string | undefined
  growth: boolean
  /** Leaves out the empty rule and the usual config. */
  isShort: boolean
  roundCount: number
}

function folderAt(path: string | undefined): string | undefined {
  // npm starts scripts in the project's root, and says here where the user was.
  const folder = path && resolve(process.env.INIT_CWD ?? '', path)
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder.`)
  }
  return folder
}

function readArguments(): Arguments {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '3' },
      baseline: { type: 'string' },
      short: { type: 'boolean', default: false },
      growth: { type: 'boolean', default: false },
    },
  })
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a positive whole number.')
  if (positionals.length > 1) throw new Error('Give one folder at most.')
  if (values.growth && positionals.length > 0) throw new Error('--growth takes no folder.')
  return {
    folder: folderAt(positionals[0]),
    baseline: folderAt(values.baseline),
    growth: values.growth,
    isShort: values.short,
    roundCount: Number(values.rounds),
  }
}

function benchmark(folder: string, { baseline, isShort, roundCount }: Arguments): string {
  const subjects = SUBJECTS.filter((subject) =>
    subject.endsWith('baseline') ? baseline : !isShort || !LONG_SUBJECTS.has(subject),
  )
  const rounds: Rounds = {}
  // By turns, so that a busy moment on the machine does not fall on one subject alone.
  for (let round = 1; round <= roundCount; round++) {
    console.error(`Round ${round} of ${roundCount}`)
    for (const subject of subjects) {
      const url = subject.endsWith('baseline') && baseline ? presetIn(baseline) : presetUrl
      const task = { subject, folder, presetUrl: url }
      const measurement = measure(task)
      if (round === roundCount && WARM_SUBJECTS.has(subject)) {
        measurement.warm = measureWarm(task)
        const [slowest] = warmTimes([measurement])
        measurement.coldTime = slowest && measure(task, slowest.file).ruleTime
      }
      ;(rounds[subject] ??= []).push(measurement)
    }
  }
  return report(rounds)
}

async function benchmarkGrowth(scratch: string, roundCount: number): Promise<string> {
  const layouts = Object.entries(LAYOUTS).map(([name, layout], index) => ({
    name,
    projects: GROWTH_SIZES.map((size) => {
      const folder = join(scratch, `${index}-${size}`)
      return { folder, bugs: generateLayout(folder, layout, size), rounds: [] as Measurement[] }
    }),
  }))
  await sleep(SETTLE_MS)
  for (let round = 1; round <= roundCount; round++) {
    console.error(`Round ${round} of ${roundCount}`)
    for (const { bugs, folder, rounds } of layouts.flatMap(({ projects }) => projects)) {
      const measurement = measure({ subject: 'preset', folder, presetUrl, withoutFix: true })
      if (measurement.reports !== bugs)
        throw new Error(`${measurement.reports} reports for ${bugs} bugs.`)
      rounds.push(measurement)
    }
  }
  return reportGrowth(
    layouts.map(({ name, projects }) => [name, projects.map(({ rounds }) => rounds)]),
  )
}

async function main(scratch: string): Promise<string> {
  const given = readArguments()
  const { folder, growth, roundCount } = given
  prepare()
  if (growth) return benchmarkGrowth(scratch, roundCount)
  if (!folder) {
    generateApp(scratch)
    await sleep(SETTLE_MS)
  }
  return benchmark(folder ?? scratch, given)
}

const scratch = mkdtempSync(join(tmpdir(), 'pinia-getters-bench-'))
try {
  console.log(await main(scratch))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  console.error(
    'Usage: npm run bench -- [DIR | --growth] [--rounds 3] [--short] [--baseline CHECKOUT]',
  )
  process.exitCode = 2
} finally {
  rmSync(scratch, { recursive: true })
}
