// Holds reports against labels.
import type { Subject } from './config.ts'
import type { Label, Verdict } from './labels.ts'
import type { Report } from './lint.ts'

/** The verdicts on store state. Whose other state is can be hard to read, so any rule may say. */
export const STORE_RULES: Partial<Record<Verdict, string>> = {
  array: 'no-array-mutations-on-state',
  write: 'no-state-writes-in-getters',
  render: 'no-store-mutations-in-render',
  clone: 'no-structured-clone-on-state',
}

export interface Score {
  readonly reported: readonly Label[]
  readonly unreported: readonly Label[]
  readonly onCleanLines: readonly Report[]
  readonly unlabelled: readonly Report[]
  /** These say that the check gave up, so they answer no label. */
  readonly tooComplex: readonly Report[]
}

export function score(subject: Subject, labels: readonly Label[], all: readonly Report[]): Score {
  // A peer has other rules, and may report a whole chain of calls from its first line.
  const isPeer = subject !== 'strictWithFix'
  const covers = (report: Report, { repo, path, line }: Label): boolean =>
    report.repo === repo &&
    report.path === path &&
    report.line <= line &&
    line <= (isPeer ? report.endLine : report.line)
  const isRightRule = ({ rule }: Report, { verdict }: Label): boolean =>
    isPeer || rule === (STORE_RULES[verdict] ?? rule)

  const reports = all.filter(({ messageId }) => messageId !== 'tooComplex')
  const isReported = (label: Label): boolean =>
    reports.some((report) => covers(report, label) && isRightRule(report, label))
  const verdictsOf = (report: Report): Verdict[] =>
    labels.filter((label) => covers(report, label)).map(({ verdict }) => verdict)

  return {
    reported: labels.filter(isReported),
    unreported: labels.filter((label) => !isReported(label)),
    onCleanLines: reports.filter((report) => {
      const verdicts = verdictsOf(report)
      return verdicts.length > 0 && verdicts.every((verdict) => verdict === 'clean')
    }),
    unlabelled: reports.filter((report) => verdictsOf(report).length === 0),
    tooComplex: all.filter(({ messageId }) => messageId === 'tooComplex'),
  }
}
