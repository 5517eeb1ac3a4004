// The files that a proof has reached, and the searches that lead to more.
import type { TSESTree } from '@typescript-eslint/utils'
import { Candidates } from '../../entries/candidates.ts'
import { SourceFile } from '../../entries/file.ts'
import type { Project } from '../../modules/project.ts'
import { accessorsIn } from '../../syntax/accessors.ts'
import { once, remember } from '../../syntax/collections.ts'
import { type Node, type Source, isMinified } from '../../syntax/nodes.ts'
import { unreadTemplateIn } from '../../syntax/template.ts'
import type { Next, Obstacle, Place } from './flow.ts'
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
  readonly #searches = new Map<string, (File | Obstacle)[]>()
  readonly #said = new Map<string, boolean>()
  #room = MAX_PARSED_CHARACTERS

  constructor({ project, source }: SourceFile) {
    this.project = project.anew()
    this.#files.set(source, (this.linted = new File(source, this)))
  }

  of(source: Source): File {
    return remember(this.#files, source, () => new File(source, this, this.linted))
  }

  /** A file that can be read in full. `offset` is where it may reach the array. */
  open(path: string, offset: number): File | Obstacle {
    const text = this.project.texts()?.get(path) ?? ''
    const source = this.#room > 0 ? this.project.open(path) : undefined
    if (source && !this.#files.has(source)) this.#room -= text.length
    if (source && unreadTemplateIn(source) === undefined) return this.of(source)
    return { source: { path, text }, offset, reason: this.#room > 0 ? 'unreadable' : 'bound' }
  }

  /** The files of the app whose text matches, but for those that `except` matches. */
  matching(pattern: RegExp, except?: RegExp): (File | Obstacle)[] {
    const texts = this.project.texts()
    if (!texts) return [{ source: this.linted.source, offset: 0, reason: 'bound' }]
    return remember(this.#searches, pattern.source, () => {
      const found: (File | Obstacle)[] = []
      texts.forEach((text, path) => {
        if (!pattern.test(text) || except?.test(text)) return
        if (path.endsWith('.vue') || !isMinified({ text }))
          found.push(this.open(path, text.search(pattern)))
      })
      return found
    })
  }

  /** Whether any file's text matches. Unlike `matching`, it parses none. A `word` of the match saves time. */
  says(pattern: RegExp, word = ''): boolean {
    return remember(this.#said, pattern.source, () => {
      for (const text of this.project.texts()?.values() ?? [])
        if (text.includes(word) && pattern.test(text)) return true
      return false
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
  readonly accessors = once(() => this.#found(accessorsIn))

  readonly templateRefs = once(() =>
    this.#found((text) => text.match(/(?<=\sref=["'])[\w$]+/g) ?? []),
  )

  /** Whether a variable is given to a function, or is assigned a member under a computed key. */
  isHandedOn(variable: string): boolean {
    const name = variable.replaceAll('$', '\\$')
    return this.says(
      new RegExp(`\\(\\s*${name}\\s*[,)]|\\b${name}\\s*\\[.{0,200}\\]\\s*=[^=]`),
      variable,
    )
  }

  #found(search: (text: string) => string[]): Set<string> {
    return new Set([...(this.project.texts()?.values() ?? [])].flatMap(search))
  }

  /** The specifiers that lead to a file. */
  importing({ source }: File, names: string[]): (Place | Obstacle)[] {
    if (!this.project.texts()) return this.matching(/^/) as Obstacle[]
    return this.project
      .importersOf(source, names)
      .flatMap(({ offset, path, specifier = '' }): (Place | Obstacle)[] | Obstacle => {
        const file = this.open(path, offset)
        if ('reason' in file) return file
        const places = file.references.named(specifier).map((node) => ({ file, node }))
        const isImport = ({ node }: Place): boolean =>
          /^(Import|Export|Call)/.test(node.parent?.type ?? '')
        return places.some(isImport)
          ? places.filter(isImport)
          : { source: file.source, offset, reason: 'unseen' }
      })
  }
}

/** Goes on in each of the files or places that a search has found. */
export const inEach = <Found extends object>(
  all: (Found | Obstacle)[],
  go: (found: Found) => Next,
): Next => all.flatMap((found) => ('reason' in found ? found : go(found)))
