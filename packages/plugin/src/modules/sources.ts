// All the files of a project, for the one question that imports cannot answer: who uses this?
import { readFileSync } from 'node:fs'
import { extname, sep } from 'node:path'
import { isTestFile } from '../syntax/guesses.ts'
import { type Disk, foldersAbove } from './disk.ts'
import { Indexes } from './indexes.ts'
import { EXTENSIONS } from './parse.ts'
import type { Resolver } from './resolve.ts'

const MAX_FILES = 10_000

/** Templates may stand in files of their own. */
const SEARCHED = new Set([...EXTENSIONS, '.html', '.pug'])
/** Packages, build output and tests are not the app. */
const SKIPPED_FOLDER = /^(?:\..*|node_modules|dist|coverage|e2e|cypress)$/
const SKIPPED_FILE = /\.(?:d|min)\.\w+$/
const ROOT_FILE = /^(?:eslint\.config\.\w+|\.eslintrc(?:\.\w+)?|pnpm-workspace\.yaml)$/

type Texts = ReadonlyMap<string, string>

const projects = new Indexes<{ texts: Texts | undefined }>(MAX_FILES)

/** The text of each file under its path, or `undefined` if there are too many. */
export function readSources(path: string, cwd: string, resolver: Resolver): Texts | undefined {
  const root = rootOf(path, cwd, resolver.disk)
  return projects.get(resolver, root, '', ({ disk }) => ({ texts: readBelow(root, disk) })).texts
}

function readBelow(root: string, disk: Disk): Texts | undefined {
  const texts = new Map<string, string>()
  const folders = [root]
  for (const folder of folders) {
    for (const entry of disk.list(folder)) {
      const file = folder + sep + entry.name
      if (entry.isDirectory()) {
        if (!SKIPPED_FOLDER.test(entry.name)) folders.push(file)
      } else if (
        SEARCHED.has(extname(file)) &&
        !SKIPPED_FILE.test(file) &&
        !isTestFile(file) &&
        disk.isFile(file)
      ) {
        texts.set(file, disk.read(file) ?? readLarge(file))
      }
    }
    if (texts.size > MAX_FILES || folders.length > MAX_FILES) return undefined
  }
  return texts
}

/** ESLint may run in one folder of an app, or in one package of a workspace. */
function rootOf(path: string, cwd: string, disk: Disk): string {
  const folders = foldersAbove(path)
  const isRoot = (folder: string): boolean =>
    folder === cwd ||
    disk.list(folder).some(({ name }) => ROOT_FILE.test(name)) ||
    disk.read(`${folder}/package.json`)?.includes('"workspaces"') === true
  return (
    folders.findLast(isRoot) ??
    folders.find((folder) => disk.isFile(`${folder}/package.json`)) ??
    folders[0] ??
    cwd
  )
}

/** What we may not read, the bundler may not either. */
function readLarge(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}
