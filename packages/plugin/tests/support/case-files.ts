// Reads the case files. fixtures/cases/README.md describes their format.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

export const ruleOfMarker = {
  array: 'no-array-mutations-on-state',
  write: 'no-state-writes-in-getters',
  render: 'no-store-mutations-in-render',
  derive: 'no-mutations-while-deriving',
  clone: 'no-structured-clone-on-state',
  effect: 'no-effects-while-deriving',
}

type MarkerKind = keyof typeof ruleOfMarker

/** Their markers must say what they expect, or a lost fix would pass. */
const FIXABLE = ['array', 'render', 'derive']

/** The text of each file, under its path relative to the project's root. */
export type Files = Record<string, string>

export interface Marker {
  path: string
  line: number
  kind: MarkerKind
  fix: 'fix' | 'nofix' | 'suggest' | 'manual'
}

export interface Case {
  name: string
  files: Files
  markers: Marker[]
}

const casesFolder = join(import.meta.dirname, '../../../../fixtures/cases')
const markerPattern =
  /[ \t]*(?:\/\/|<!--) !(array|write|render|derive|clone|effect)(?: (fix|nofix|suggest|manual))?(?: -->)?[ \t]*$/
const misspeltMarkerPattern = /(?:\/\/|\/\*|<!--) ?![a-z]/

export function readTopics(): { topic: string; cases: Case[] }[] {
  return readdirSync(casesFolder)
    .filter((name) => name.endsWith('.txt'))
    .sort()
    .map((name) => ({
      topic: basename(name, '.txt'),
      cases: parseCases(readFileSync(join(casesFolder, name), 'utf8')),
    }))
}

export function parseCases(text: string): Case[] {
  return text.split(/^=== /m).slice(1).map(parseCase)
}

function parseCase(block: string): Case {
  const [title = '', ...lines] = block.split(/\r?\n/)
  const linesByPath: Record<string, string[]> = {}
  const markers: Marker[] = []
  let path = 'store.js'
  for (const line of lines) {
    if (line.startsWith('--- ')) {
      path = line.slice(4).trim()
      continue
    }
    const body = (linesByPath[path] ??= [])
    body.push(line.replace(markerPattern, ''))
    const [, kind, fix] = markerPattern.exec(line) ?? []
    if (kind && !fix && FIXABLE.includes(kind)) throw new Error(`say fix or nofix: ${line}`)
    if (kind) markers.push({ path, line: body.length, kind, fix: fix ?? 'nofix' } as Marker)
    else if (misspeltMarkerPattern.test(line)) throw new Error(`bad marker: ${line}`)
  }
  const files = Object.entries(linesByPath).map(([name, body]) => [name, body.join('\n')])
  return { name: title.trim(), files: Object.fromEntries(files), markers }
}

export const isSource = (path: string) => /\.(?:[cm]?[jt]sx?|vue)$/.test(path)
