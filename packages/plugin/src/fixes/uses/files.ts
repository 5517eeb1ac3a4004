// The files of the project, each parsed when a name in it is asked for.
import { basename, extname } from 'node:path'
import { Candidates } from '../../entries/candidates.ts'
import { SourceFile } from '../../entries/file.ts'
import { parseLinked } from '../../modules/linked-tree.ts'
import { once, remember } from '../../syntax/collections.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { type Source, isMinified } from '../../syntax/nodes.ts'
import { camelize, plainAttribute, templateOf } from '../../syntax/template.ts'
import type { Obstacle } from './flow.ts'
import { hasWord } from './words.ts'

const MAX_PARSED_FILES = 300

export class Files {
  readonly #linted: SourceFile
  readonly #opened = new Map<string, SourceFile | undefined>()
  readonly #texts: () => ReadonlyMap<string, string> | undefined

  constructor(linted: SourceFile) {
    this.#linted = linted
    this.#texts = once(() => linted.project.sources())
  }

  /** The files whose text has a word, the linted one first, and an obstacle for those unread. */
  mentioning(
    word: string,
    isShared: boolean,
    skips?: (path: string, text: string) => boolean,
  ): (SourceFile | Obstacle)[] {
    const linted = this.#linted
    const own = hasUnreadTemplate(linted.source) ? unreadIn(linted.source, word) : []
    if (!isShared) return [linted, ...own]
    const texts = this.#texts()
    const paths = [...(texts ?? [])].filter(
      ([path, text]) =>
        !linted.project.isLinted(path) && hasWord(text, word) && !skips?.(path, text),
    )
    const unparsed = paths.filter(([path]) => !this.#opened.has(path))
    if (!texts || this.#opened.size + unparsed.length > MAX_PARSED_FILES)
      return [{ source: linted.source, offset: 0, reason: 'bound' }]
    const others = paths.flatMap(([path, text]): (SourceFile | Obstacle)[] => {
      if (isMinified({ text }) || (extname(path) === '.html' && !/\{\{|\sv-/.test(text))) return []
      // Of another file, we read no style.
      const isInStyle = text.match(/v-bind\(.*/g)?.some((line) => hasWord(line, word))
      const file = isInStyle ? undefined : this.open({ path, text })
      return file
        ? [file]
        : [{ source: { path, text }, offset: text.indexOf(word), reason: 'unreadable' }]
    })
    return [linted, ...own, ...others]
  }

  open({ path, text }: Pick<Source, 'path' | 'text'>): SourceFile | undefined {
    const { project } = this.#linted
    if (project.isLinted(path)) return this.#linted
    return remember(this.#opened, path, () => {
      const source = parseLinked(path, text)
      return source && new SourceFile(source, Candidates.of(source), () => project)
    })
  }

  /** The component behind a tag: by its import, or else the one file that bears its name. */
  component(tag: string, { project, source }: SourceFile): SourceFile | undefined {
    const name = componentName(tag)
    const declaration = [...declarationsOf(source.program)].find(
      ([local]) => componentName(local) === name,
    )?.[1]
    if (declaration) {
      const isDefault = declaration.kind === 'import' && declaration.name === 'default'
      const imported = isDefault ? project.load(declaration.from, source) : undefined
      return imported && this.open(imported)
    }
    const [only, ...others] = [...(this.#texts() ?? [])].filter(
      ([path]) => path.endsWith('.vue') && componentName(basename(path, '.vue')) === name,
    )
    return only && others.length === 0 ? this.open({ path: only[0], text: only[1] }) : undefined
  }
}

const componentName = (name: string): string => camelize(name).toLowerCase()

/** Pug, or a template in a file of its own. */
function hasUnreadTemplate({ program }: Source): boolean {
  const template = templateOf(program)
  const lang = template && plainAttribute(template, 'lang')
  return (lang ?? 'html') !== 'html' || (template && plainAttribute(template, 'src')) !== undefined
}

function unreadIn(source: Source, word: string): Obstacle[] {
  const template = templateOf(source.program)
  const isMentioned =
    template &&
    (plainAttribute(template, 'src') ?? hasWord(source.text.slice(...template.range), word))
  return isMentioned ? [{ source, offset: template.range[0], reason: 'unreadable' }] : []
}
