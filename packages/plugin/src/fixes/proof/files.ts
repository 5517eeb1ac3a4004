// The files that a proof has reached, and the ways from one to another.
import type { TSESTree } from '@typescript-eslint/utils'
import { Candidates } from '../../entries/candidates.ts'
import { SourceFile } from '../../entries/file.ts'
import { stemOf } from '../../modules/importers.ts'
import type { Project } from '../../modules/project.ts'
import { remember } from '../../syntax/collections.ts'
import { NAMESPACE, declarationsOf, exportedName } from '../../syntax/declarations.ts'
import { exportsOf } from '../../syntax/exports.ts'
import { mayGiveStore } from '../../syntax/guesses.ts'
import { type Node, type Source, isMinified } from '../../syntax/nodes.ts'
import { camelize, unreadTemplateIn } from '../../syntax/template.ts'
import { type Flow, HARMLESS, type Next, type Obstacle, type Place } from './flow.ts'
import { backTo, bindTo, onTo, stop } from './flow.ts'
import type { Link } from './links.ts'
import type { Callee } from './lookups.ts'
import { ANY, AWAITED, THIS, move } from './path.ts'
import { foreign } from './sources.ts'

/** For all the fixes of one linted file. */
const MAX_FLOWS = 100_000
const MAX_PARSED_CHARACTERS = 6_000_000

export class File extends SourceFile {
  readonly all: Files

  constructor(source: Source, all: Files, host?: File) {
    super(source, Candidates.of(source), () => all.project, host)
    this.all = all
  }
}

export class Files {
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

  /** Whether any file's text matches. Unlike `matching`, it parses none. */
  says(pattern: RegExp): boolean {
    return remember(this.#said, pattern.source, () =>
      [...(this.project.texts()?.values() ?? [])].some((text) => pattern.test(text)),
    )
  }

  isAssigned(key: string): boolean {
    return (
      key === ANY ||
      this.says(new RegExp(`\\.\\s*${key.replaceAll('$', '\\$')}\\s*(?:[?|]{2})?=(?![=>])`))
    )
  }

  /** Whether a variable is given to a function, or is assigned a member under a computed key. */
  isHandedOn(variable: string): boolean {
    const name = variable.replaceAll('$', '\\$')
    return this.says(new RegExp(`\\(\\s*${name}\\s*[,)]|\\b${name}\\s*\\[.*\\]\\s*=[^=]`))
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

/** The flow stands on a whole module, and its first step is the name of an export. */
export function toImporters(flow: Flow): Next {
  const {
    file: { all, source },
    path: [name = ANY, ...path],
  } = flow
  const imported = inEach(
    all.importing(flow.file, name === 'default' ? [] : [name]),
    ({ file, node: { parent } }) => {
      const there = { ...flow, file }
      const { program } = file.source
      switch (parent?.type) {
        case 'ImportDeclaration':
          return parent.specifiers.flatMap(({ local }) => {
            const declared = declarationsOf(program).get(local.name)
            const key = declared?.kind === 'import' ? declared.name : NAMESPACE
            return bindTo(there, local, key === NAMESPACE ? flow.path : move(flow.path, [key]))
          })
        case 'ExportNamedDeclaration':
          return parent.specifiers.flatMap(({ exported, local }) =>
            onTo(there, program, move(flow.path, [exportedName(local)], [exportedName(exported)])),
          )
        case 'ExportAllDeclaration':
          return onTo(
            there,
            program,
            parent.exported ? [exportedName(parent.exported), ...flow.path] : flow.path,
          )
        default:
          return onTo(
            there,
            parent as Node,
            parent?.type === 'ImportExpression' ? [AWAITED, ...flow.path] : flow.path,
          )
      }
    },
  )

  const word = name === 'default' ? camelize(stemOf(source.path.replace(/.index\.\w+$/, ''))) : name
  if (!mayGiveStore(word) && !all.project.hasAutoImports()) return imported
  return [...imported, ...toGlobalUses({ ...flow, path }, word)]
}

/** The uses of a name in the files that neither declare nor import it. */
export function toGlobalUses(flow: Flow, name: string): Next {
  const spelled = name.replace(/\W/g, '\\$&')
  const declaring = new RegExp(
    `^(?:(?:export )?(?:const|function) ${spelled}\\b|import [\\w\\s,{]*\\b${spelled}\\b[\\w\\s,}]* from )`,
    'm',
  )
  return inEach(
    flow.file.all.matching(new RegExp(`(?<![\\w$/-]|[^.]\\.)${spelled}(?![\\w$-])`), declaring),
    (file) =>
      file.references.free(name).flatMap((node) => onTo({ ...flow, file }, node, flow.path)),
  )
}

export function fromImport(flow: Flow, specifier: string, name: string): Next {
  const { all, project, source } = flow.file
  const path = name === NAMESPACE ? flow.path : [name, ...flow.path]
  const found = project.load(specifier, source)
  if (found) return backTo({ ...flow, file: all.of(found) }, found.program, path)
  if (specifier === '#imports') return fromGlobal(flow, name)
  return project.isPackage(specifier, source.path) ? foreign(flow) : stop(flow, 'unreadable')
}

/** A name that a file neither declares nor imports. */
export function fromGlobal(flow: Flow, name: string): Next {
  const { all, project } = flow.file
  const known = project.autoImport(name)
  if (known)
    return backTo({ ...flow, file: all.of(known.source) }, known.source.program, [
      known.name,
      ...flow.path,
    ])
  const homes = mayGiveStore(name) ? all.matching(new RegExp(`export\\s+\\w+\\s+${name}\\b`)) : []
  if (homes.length === 0) return foreign(flow)
  return inEach(homes, (file) =>
    backTo({ ...flow, file }, file.source.program, [name, ...flow.path]),
  )
}

export function fromExports(flow: Flow): Next {
  const { all, project, references, source } = flow.file
  const { named, stars } = exportsOf(source.program)
  const [step = ANY] = flow.path
  if (named.has('module.exports')) return stop(flow, 'source')
  if (/^[\w$]/.test(step) && !named.has(step) && stars.length > 0) {
    const home = project.findExport(source, step)?.source
    return home
      ? backTo({ ...flow, file: all.of(home) }, home.program, flow.path)
      : stop(flow.handed ?? flow, 'unseen')
  }
  const own = [...named].flatMap(([name, exported]) => {
    const path = step === THIS ? flow.path : move(flow.path, [name])
    if (!path) return HARMLESS
    if (exported.kind === 'import')
      return fromImport({ ...flow, path }, exported.from, exported.name)
    if (exported.kind !== 'variable') return backTo(flow, exported.node, path)
    const isDeclared = (node: Node): boolean =>
      node.type === 'Identifier' && references.homeOf(node) === source.program
    return backTo(flow, references.named(exported.name).find(isDeclared) ?? source.program, path)
  })
  return named.has(step)
    ? own
    : [...own, ...stars.flatMap((from) => fromImport(flow, from, NAMESPACE))]
}
