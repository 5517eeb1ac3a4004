// Saves the reports of a run, and compares a later run with them.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileOf, placeOf } from './labels.ts'
import type { LintedFile, Report } from './lint.ts'

const FORMAT = 'apps-reports-1'

interface Saved {
  readonly format: string
  readonly files: readonly LintedFile[]
}

export function save(path: string, files: readonly LintedFile[]): void {
  writeFileSync(path, `${JSON.stringify({ format: FORMAT, files } satisfies Saved, null, 2)}\n`)
}

export function load(path: string): readonly LintedFile[] {
  const text = readFileSync(path, 'utf8')
  try {
    const { format, files } = JSON.parse(text) as Saved
    if (format === FORMAT) return files
  } catch {
    // Refused below, like JSON of another kind.
  }
  throw new Error(`${path} was not written by --save.`)
}

/** Looks only at the files of both runs, so that `--only` and `--all` may differ between them. */
export function compare(before: readonly LintedFile[], now: readonly LintedFile[]): string[] {
  const saved = new Set(before.map(fileOf))
  const common = new Set(now.map(fileOf).filter((file) => saved.has(file)))
  const reportsOf = (files: readonly LintedFile[]): Report[] =>
    files.filter((file) => common.has(fileOf(file))).flatMap(({ reports }) => reports)
  const [old, fresh] = [reportsOf(before), reportsOf(now)]

  const reports = changes(old, fresh, reportKey, (report) => `report ${describe(report)}`)
  const fixes = changes(
    old.filter(({ fix }) => fix),
    fresh.filter(({ fix }) => fix),
    (report) => reportKey(report) + JSON.stringify(report.fix),
    (report) => `fix ${describe(report)} ${JSON.stringify(report.fix?.text)}`,
  )
  const count = ({ added, removed }: Changes): string =>
    `${added.length} added, ${removed.length} removed`
  return [
    `Against the saved run, in the ${common.size} of ${now.length} files that it also linted:`,
    ...[reports, fixes].flatMap(({ added, removed }) => [...removed, ...added]),
    `reports: ${count(reports)}`,
    `fixes: ${count(fixes)}`,
  ]
}

type Changes = Record<'added' | 'removed', string[]>

const describe = (report: Report): string => `${placeOf(report)}:${report.column} ${report.rule}`

/** A report in other words is the same report. */
const reportKey = (report: Report): string =>
  `${describe(report)} ${report.endLine}:${report.endColumn}`

function changes(
  old: Report[],
  fresh: Report[],
  keyOf: (report: Report) => string,
  show: (report: Report) => string,
): Changes {
  const without = (reports: Report[], others: Report[]): string[] => {
    const keys = new Set(others.map(keyOf))
    return reports.filter((report) => !keys.has(keyOf(report))).map(show)
  }
  return {
    added: without(fresh, old).map((line) => `+ ${line}`),
    removed: without(old, fresh).map((line) => `- ${line}`),
  }
}
