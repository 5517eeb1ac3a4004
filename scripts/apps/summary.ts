import { fileOf, type Label, placeOf, type Verdict, VERDICTS } from './labels.ts'
import type { LintedFile, Report } from './lint.ts'
import { type Score, STORE_RULES } from './score.ts'

/** What needs a look, one line each. */
export function listFindings(files: readonly LintedFile[], score: Score): string[] {
  const list = (kind: string, reports: readonly Report[]): string[] =>
    reports.map((report) => `${kind} ${placeOf(report)} ${report.rule}`)
  const failures = (kind: string, key: 'syntaxError' | 'crash'): string[] =>
    files.flatMap((file) => {
      const reason = file[key]?.split('\n')[0]
      return reason === undefined ? [] : `${kind} ${fileOf(file)} ${reason}`
    })
  return [
    ...score.unreported
      .filter(({ verdict }) => verdict !== 'clean' && verdict !== 'unsure')
      .map((label) => `missed ${placeOf(label)} ${label.verdict} (${label.shape}): ${label.note}`),
    ...list('on a clean line', score.onCleanLines),
    ...list('unlabelled', score.unlabelled),
    ...list('tooComplex', score.tooComplex),
    ...failures('unparsed', 'syntaxError'),
    ...failures('crash', 'crash'),
  ]
}

/** A Markdown table. Every label counts, even in a file that could not be linted. */
export function tabulateLines({ reported, unreported }: Score): string[] {
  const cells = (name: string, labelled: number | string, found: number | string): string =>
    `| ${name.padEnd(11)} | ${String(labelled).padStart(14)} | ${String(found).padStart(14)} |`
  const row = (name: string, verdicts: readonly Verdict[]): string => {
    const count = (labels: readonly Label[]): number =>
      labels.filter(({ verdict }) => verdicts.includes(verdict)).length
    return cells(name, count(reported) + count(unreported), count(reported))
  }
  const ofStores = VERDICTS.filter((verdict) => verdict in STORE_RULES)
  return [
    cells('verdict', 'lines labelled', 'lines reported'),
    cells('-'.repeat(11), '-'.repeat(14), '-'.repeat(14)),
    ...VERDICTS.map((verdict) => row(verdict, [verdict])),
    row('store state', ofStores),
    row('other state', ['derive']),
  ]
}

export function countReports(files: readonly LintedFile[], score: Score): string[] {
  const reports = files.flatMap((file) => file.reports)
  const ofReports = ({ length }: readonly Report[]): string => `${length} of ${reports.length}`
  const ofFiles = ({ length }: readonly LintedFile[]): string => `${length} of ${files.length}`
  return [
    `reports on clean lines alone: ${ofReports(score.onCleanLines)}`,
    `unlabelled reports: ${ofReports(score.unlabelled)}`,
    `tooComplex reports: ${ofReports(score.tooComplex)}`,
    `reports that offer a fix: ${ofReports(reports.filter(({ fix }) => fix))}`,
    `files with a syntax error: ${ofFiles(files.filter(({ syntaxError }) => syntaxError))}`,
    `files with a crash: ${ofFiles(files.filter(({ crash }) => crash))}`,
  ]
}
