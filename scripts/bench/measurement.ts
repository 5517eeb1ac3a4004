export const SUBJECTS = [
  'parse-only',
  'empty rule',
  'preset',
  'strict',
  'baseline',
  'strict baseline',
  'in a usual config',
  'eslint-plugin-vue',
] as const

export type Subject = (typeof SUBJECTS)[number]

export interface Task {
  subject: Subject
  folder: string
  presetUrl: string
  /** Each fix looks at the whole project, which would hide all else where each file has one. */
  withoutFix?: true
}

/** Times are in milliseconds, here and in `Measurement`. */
export interface FileTime {
  file: string
  parse: number
  rules: number
}

export interface Usage {
  importTime: number
  wallTime: number
  peakMegabytes: number
  /** These two are the same on every machine. */
  steps: number
  imports: number
}

export interface Measurement extends Usage {
  files: number
  unparsed: number
  reports: number
  ruleTime: number
  /** One list for each pass after the first, with the files in the same order. */
  warm: FileTime[][]
  /** The rule time of the slowest of those files, in a process of its own. */
  coldTime?: number
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

export function median(numbers: number[]): number {
  const middle = (numbers.length - 1) / 2
  const central = numbers.toSorted((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1)
  return sum(central) / central.length
}
