// Reads the list of apps and their labels. `fixtures/apps/README.md` has the formats.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const VERDICTS = ['array', 'write', 'render', 'clone', 'derive', 'clean', 'unsure'] as const

export type Verdict = (typeof VERDICTS)[number]

export interface Place {
  readonly repo: string
  readonly path: string
  readonly line: number
}

export interface Label extends Place {
  readonly verdict: Verdict
  readonly shape: string
  readonly note: string
}

export interface App {
  readonly repo: string
  readonly commit: string
  readonly labels: readonly Label[]
}

export const fileOf = ({ repo, path }: Omit<Place, 'line'>): string => `${repo}/${path}`

export const placeOf = (place: Place): string => `${fileOf(place)}:${place.line}`

export function readApps(folder: string): App[] {
  const repos = readTable(join(folder, 'repos.tsv'), ['repo', 'commit'])
  const columns = ['repo', 'path', 'line', 'verdict', 'shape', 'note'] as const
  const labels = readTable(join(folder, 'labels.tsv'), columns).map((row): Label => {
    const refuse = (reason: string): Error =>
      new Error(`The label of ${fileOf(row)}:${row.line} ${reason}.`)
    const verdict = VERDICTS.find((known) => known === row.verdict)
    if (!verdict) throw refuse(`has the unknown verdict "${row.verdict}"`)
    if (!/^[1-9]\d*$/.test(row.line)) throw refuse('has no line number')
    if (!repos.some(({ repo }) => repo === row.repo)) throw refuse('names no app of repos.tsv')
    return { ...row, line: Number(row.line), verdict }
  })
  return repos.map((app) => ({ ...app, labels: labels.filter(({ repo }) => repo === app.repo) }))
}

function readTable<Column extends string>(
  file: string,
  columns: readonly Column[],
): Record<Column, string>[] {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean)
  const [head = [], ...rows] = lines.map((line) => line.split('\t'))
  const absent = columns.find((column) => !head.includes(column))
  if (absent) throw new Error(`${file} has no column "${absent}".`)
  return rows.map((row) => {
    const cells = columns.map((column) => [column, row[head.indexOf(column)] ?? ''])
    return Object.fromEntries(cells) as Record<Column, string>
  })
}
