// All the files of a project, for the one question that imports cannot answer: who uses this?
import { closeSync, openSync, readFileSync, readSync } from 'node:fs'
import { extname, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { isTestFile } from '../syntax/guesses.ts'
import type { Source } from '../syntax/nodes.ts'
import { type Disk, attempt, foldersAbove } from './disk.ts'
import { EXTENSIONS } from './parse.ts'
import type { Files } from './view.ts'

const MAX_FILES = 20_000
const MAX_CHARACTERS = 64 * 1024 * 1024

/** We cannot parse these, but they may hold a script or a template. */
const PAGES = '.astro .cshtml .ejs .erb .hbs .html .jinja .md .mdx .php .pug .svelte .twig'
const SEARCHED = new Set([...EXTENSIONS, ...PAGES.split(' ')])
/** Packages and tests are not the app. */
const SKIPPED = /^(?:\.git|node_modules|__tests__|e2e|cypress)$|\.(?:d|min)\.\w+$/
const ROOT_FILE =
  /^(?:(?:eslint|nuxt|vite|vue)\.config\.\w+|\.eslintrc(?:\.\w+)?|pnpm-workspace\.yaml)$/
/** In Markdown it is an example, and does not run. */
const FENCED_CODE = /^ *```[^]*?^ *```/gm

export type Text = Pick<Source, 'path' | 'text'>
/** A place in a file that need not be parsed. That of an import has a specifier, unless it is a pattern. */
export interface Hit {
  readonly source: Text
  readonly offset: number
  readonly specifier?: string
}
export type Find<Found extends Hit = Hit> = (source: Text) => Found[]
type Rules = readonly { readonly folder: string; readonly ignored: Ignore }[]

/** `undefined` if there is too much. What git ignores is left out, but for the way to `linted`. */
export function readSources(files: Files, linted: string, roots: string[]): Text[] | undefined {
  const { disk } = files
  const paths = files.index(listSources, linted, ...roots)
  const texts: Text[] = []
  let characters = 0
  for (const path of paths ?? []) {
    const text = disk.read(path) ?? (disk.isFile(path) ? attempt(() => readLarge(path)) : '') ?? ''
    if ((characters += text.length) > MAX_CHARACTERS) return undefined
    texts.push({ path, text: path.endsWith('.md') ? text.replace(FENCED_CODE, blank) : text })
  }
  return paths && texts
}

function listSources({ disk }: Files, linted: string, ...roots: string[]): string[] | undefined {
  const paths: string[] = []
  const folders = new Map(roots.map((root): [string, Rules] => [root, []]))
  const linked = new Set<string>()
  for (const [folder, outer] of folders) {
    const patterns = disk.has(folder, '.gitignore') && disk.read(`${folder}/.gitignore`)
    const rules = patterns ? [{ folder, ignored: ignore().add(patterns) }, ...outer] : outer
    for (const entry of disk.list(folder)) {
      const path = folder + sep + entry.name
      const isFolder = entry.isSymbolicLink() ? disk.isFolder(path) : entry.isDirectory()
      if (!isFolder && (!SEARCHED.has(extname(path)) || isTestFile(entry.name))) continue
      const isSkipped = SKIPPED.test(entry.name) || isIgnored(isFolder ? `${path}/` : path, rules)
      if (isSkipped && !linted.startsWith(path + sep)) continue
      // Links can lead in a circle.
      const isNew = (): boolean => linked.size < linked.add(disk.realPathOf(path)).size
      if (!isFolder) paths.push(path)
      else if (!entry.isSymbolicLink() || isNew()) folders.set(path, isSkipped ? [] : rules)
      if (paths.length + folders.size > MAX_FILES) return undefined
    }
  }
  return paths
}

const blank = (code: string): string => code.replace(/.+/g, '')

/** The nearest `.gitignore` that speaks of a path decides. */
function isIgnored(path: string, rules: Rules): boolean {
  for (const { folder, ignored } of rules) {
    const verdict = ignored.test(path.slice(folder.length + 1))
    if (verdict.ignored || verdict.unignored) return verdict.ignored
  }
  return false
}

/** ESLint may run in one folder of an app, or in one package of a workspace. */
export function rootOf(path: string, cwd: string, disk: Disk): string {
  const folders = foldersAbove(path)
  const own = folders.find((folder) => disk.isFile(`${folder}/package.json`))
  const isRoot = (folder: string): boolean =>
    folder === cwd ||
    disk.list(folder).some(({ name }) => ROOT_FILE.test(name)) ||
    disk.read(`${folder}/package.json`)?.includes('"workspaces"') === true
  return folders.findLast(isRoot) ?? own ?? folders[0] ?? cwd
}

/** A video's segments end in `.ts` too. */
function readLarge(path: string): string {
  const [file, head] = [openSync(path, 'r'), Buffer.alloc(1024)]
  readSync(file, head)
  closeSync(file)
  return head.includes(0) ? '' : readFileSync(path, 'utf8')
}
