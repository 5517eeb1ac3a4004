// The files that a proof has reached, and the searches that lead to more.
import type { TSESTree } from '@typescript-eslint/utils'
import { Candidates } from '../../entries/candidates.ts'
import { SourceFile } from '../../entries/file.ts'
import { importsOf, patternsIn } from '../../modules/importers.ts'
import type { Project } from '../../modules/project.ts'
import type { Find, Hit } from '../../modules/sources.ts'
import { ACCESSOR } from '../../syntax/accessors.ts'
import { once, remember } from '../../syntax/collections.ts'
import { type Node, type Source, isMinified } from '../../syntax/nodes.ts'
import { unreadTemplateIn } from '../../syntax/template.ts'
import type { Flow, Next, Obstacle, Place } from './flow.ts'
import type { Link } from './links.ts'
import type { Callee } from './lookups.ts'
import { ANY } from './path.ts'

/** For all the fixes of one linted file. */
const MAX_FLOWS = 100_000
const MAX_PARSED_CHARACTERS = 6_000_000

export class File extends SourceFile {
  readonly all: Reach

  constructor(source: Source, all: Reach, host?: File) {
    super(source, Candidates.of(source), () => all.project, host)
    this.all = all
  }
}

export class Reach {
  readonly project: Project
  readonly linted: File
  readonly callees = new Map<Node, Callee>()
  readonly links = new Map<Node, readonly Link[]>()
  readonly readers = new Map<Node, Map<string, TSESTree.ObjectLiteralElement[]>>()
  flowsLeft = MAX_FLOWS
  readonly #files = new Map<Source, File>()
  #room = MAX_PARSED_CHARACTERS

  constructor(source: Source, project: Project) {
    this.project = project
    this.#files.set(source, (this.linted = new File(source, this)))
  }

  of(source: Source): File {
    return remember(this.#files, source, () => new File(source, this, this.linted))
  }

  /** The file of a hit, if it can be read in full. */
  open({ offset, source: found }: Hit): File | Obstacle {
    const source = this.#room > 0 ? this.project.open(found.path) : undefined
    if (source && !this.#files.has(source)) this.#room -= found.text.length
    if (source && unreadTemplateIn(source) === undefined) return this.of(source)
    return { source: found, offset, reason: this.#room > 0 ? 'unreadable' : 'bound' }
  }

  search<Found extends Hit>(key: string, find: Find<Found>): readonly Found[] {
    const found = this.project.search(key, find)
    if (!found) this.flowsLeft = -1
    return found ?? []
  }

  /** The first match in each file but a bundle. A `word` of the match saves time. */
  matching(pattern: RegExp, word?: string): Hit[] {
    return this.#hits(pattern, word).filter(
      ({ source }) => source.path.endsWith('.vue') || !isMinified(source),
    )
  }

  says(pattern: RegExp, word?: string): boolean {
    return this.#hits(pattern, word).length > 0
  }

  #hits(pattern: RegExp, word = ''): readonly Hit[] {
    return this.search(pattern.source, (source) => {
      const offset = source.text.includes(word) ? source.text.search(pattern) : -1
      return offset < 0 ? [] : [{ source, offset }]
    })
  }

  /** Whether a component may replace the method of another. */
  hasSubclasses({ template }: File): boolean {
    return !template || this.says(/\bextends\s*:/)
  }

  isAssigned(key: string): boolean {
    return (
      key === ANY ||
      this.says(
        new RegExp(`(?:\\.\\s*|=")${key.replaceAll('$', '\\$')}\\s*(?:[?|]{2})?=(?![=>])`),
        key,
      )
    )
  }

  /** The names of all accessors: reading such a member runs code. */
  readonly accessors = once(() => this.#names(ACCESSOR))
  readonly templateRefs = once(() => this.#names(/\sref=["']([\w$]+)/g))

  /** Whether a variable is given to a function, or is assigned a member under a computed key. */
  isHandedOn(variable: string): boolean {
    const name = variable.replaceAll('$', '\\$')
    return this.says(
      new RegExp(`\\(\\s*${name}\\s*[,)]|\\b${name}\\s*\\[.{0,200}\\]\\s*=[^=]`),
      variable,
    )
  }

  #names(pattern: RegExp): Set<unknown> {
    const found = this.search(`all ${pattern.source}`, (source) =>
      Array.from(source.text.matchAll(pattern), ([, name]) => ({ source, offset: 0, name })),
    )
    return new Set(found.map(({ name }) => name))
  }

  /** Where a file may be imported. `names` are those of its exports that matter. */
  importing({ source: { path } }: File, names: string[]): Hit[] {
    const target = this.project.files.disk.realPathOf(path)
    return [
      ...this.search(`of ${path} ${names.join()}`, importsOf(path, names, this.project)),
      ...this.search('patterns', patternsIn).filter(({ takes }) => takes(target)),
    ]
  }
}

/**
 * Goes on in each file that a search finds. That waits for the uses nearby, which may settle the
 * matter, and starts with the files that name the array.
 */
export function inFiles(
  { file: { all }, path }: Flow,
  search: (all: Reach) => readonly Hit[],
  go: (file: File, hit: Hit) => Next,
): Next {
  const key = path.findLast((step) => /^\w/.test(step)) ?? ''
  const visit = (hit: Hit) => (): Next => inEach([all.open(hit)], (file) => go(file, hit))
  const visits = (isNaming: boolean): Next =>
    search(all)
      .filter(({ source }) => source.text.includes(key) === isNaming)
      .map(visit)
  return [() => [...visits(true), () => visits(false)]]
}

/** The imports that an importer's hit stands for. */
export function importsAt(file: File, { offset, specifier = '' }: Hit): (Place | Obstacle)[] {
  const places = file.references
    .named(specifier)
    .filter(({ parent }) => /^(Import|Export|Call)/.test(parent?.type ?? ''))
    .map((node) => ({ file, node }))
  return places.length > 0 ? places : [{ source: file.source, offset, reason: 'unseen' }]
}

/** Goes on at each of the places that are no obstacle. */
export const inEach = <Found extends object, Result>(
  all: (Found | Obstacle)[],
  go: (found: Found) => readonly Result[],
): (Result | Obstacle)[] =>
  all.flatMap((found): readonly (Result | Obstacle)[] => ('reason' in found ? [found] : go(found)))
