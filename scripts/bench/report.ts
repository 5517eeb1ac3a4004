import { type FileTime, type Measurement, median, type Subject, SUBJECTS } from './measurement.ts'

export type Rounds = Partial<Record<Subject, Measurement[]>>

type Figure = Exclude<keyof Measurement, 'warm' | 'coldTime'>

const milliseconds = (time: number) => `${time.toFixed(time < 100 ? 1 : 0)} ms`
const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`

/** A Markdown table of medians. Each ratio compares figures of this one run. */
export function report(rounds: Rounds): string {
  const subjects = SUBJECTS.filter((subject) => rounds[subject])
  const roundsOf = (subject: Subject) => rounds[subject] ?? []
  const figure = (subject: Subject, name: Figure) =>
    median(roundsOf(subject).map((round) => round[name]))
  const share = (name: Figure, of: Subject, whole: Figure) => (subject: Subject) =>
    percent(figure(subject, name), figure(of, whole))
  const time = (name: Figure) => (subject: Subject) => milliseconds(figure(subject, name))
  const count = (name: Figure) => (subject: Subject) => String(figure(subject, name) || '')
  const withRules = (cell: (subject: Subject) => string) => (subject: Subject) =>
    subject === 'parse-only' ? '' : cell(subject)
  const warm = (cell: (slowest: FileTime) => string) => (subject: Subject) => {
    const [slowest] = warmTimes(roundsOf(subject))
    return slowest ? cell(slowest) : ''
  }

  const rows: Record<string, (subject: Subject) => string> = {
    reports: withRules((subject) => String(figure(subject, 'reports'))),
    'wall time': time('wallTime'),
    'rule time': withRules(time('ruleTime')),
    'rule time / parse-only wall time': withRules(share('ruleTime', 'parse-only', 'wallTime')),
    'rule time / the rest of its own run': withRules((subject) =>
      percent(
        median(roundsOf(subject).map(({ ruleTime, wallTime }) => ruleTime / (wallTime - ruleTime))),
        1,
      ),
    ),
    "rule time / the preset's": withRules(share('ruleTime', 'preset', 'ruleTime')),
    ...(rounds.baseline && {
      "rule time / the baseline's": withRules((subject) =>
        share(
          'ruleTime',
          subject.startsWith('strict') ? 'strict baseline' : 'baseline',
          'ruleTime',
        )(subject),
      ),
    }),
    steps: count('steps'),
    'imports parsed, summed over files': count('imports'),
    'import time': withRules(time('importTime')),
    "import time / eslint-plugin-vue's": withRules(
      share('importTime', 'eslint-plugin-vue', 'importTime'),
    ),
    'peak memory': (subject) => `${figure(subject, 'peakMegabytes').toFixed(0)} MB`,
    'peak memory / parse-only': share('peakMegabytes', 'parse-only', 'peakMegabytes'),
    'warm: slowest file': warm(({ file }) => file),
    'warm: its rule time': warm(({ rules }) => milliseconds(rules)),
    'warm: its parse time': warm(({ parse }) => milliseconds(parse)),
    'warm: its rule time / parse time': warm(({ rules, parse }) => percent(rules, parse)),
    'cold: that file alone': (subject) => {
      const time = roundsOf(subject).at(-1)?.coldTime
      return time === undefined ? '' : milliseconds(time)
    },
  }

  const files = figure('parse-only', 'files')
  const unparsed = figure('parse-only', 'unparsed')
  return [
    `${files} files, ${unparsed} with syntax errors; rounds: ${roundsOf('preset').length}; Node ${process.version}`,
    table(
      ['', ...subjects],
      Object.entries(rows).map(([label, cell]) => [label, ...subjects.map(cell)]),
    ),
  ].join('\n\n')
}

/** For each layout, the rounds on the small project and on the large one. */
export function reportGrowth(layouts: [name: string, sizes: Measurement[][]][]): string {
  const perFile = (rounds: Measurement[] = []) =>
    median(rounds.map(({ files, ruleTime }) => ruleTime / files))
  const cell = (rounds: Measurement[]) =>
    `${perFile(rounds).toFixed(2)} ms in ${rounds[0]?.files ?? 0} files`
  return table(
    ['rule time per file', 'small', 'large', 'large / small'],
    layouts.map(([name, sizes]) => [
      name,
      ...sizes.map(cell),
      (perFile(sizes[1]) / perFile(sizes[0])).toFixed(2),
    ]),
  )
}

/** Each file's median over the warm passes, with the longest rule time first. */
export function warmTimes(measurements: Measurement[]): FileTime[] {
  const passes = measurements.flatMap(({ warm }) => warm)
  return (passes[0] ?? [])
    .map(({ file }, index) => {
      const times = passes.flatMap((pass) => pass[index] ?? [])
      const parse = median(times.map((time) => time.parse))
      return { file, parse, rules: median(times.map((time) => time.rules)) }
    })
    .sort((a, b) => b.rules - a.rules)
}

function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)),
  )
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, column) => row[column]?.padEnd(width)).join(' | ')} |`)
    .join('\n')
}
