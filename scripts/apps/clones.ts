// Takes source files out of git clones. Nothing of an app is installed or run.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { App } from './labels.ts'

const SOURCE = /\.(?:[cm]?[jt]sx?|vue)$/
/** The plugin reads these to resolve imports. */
const SETTINGS = /(?:^|\/)(?:[jt]sconfig[^/]*|package)\.json$/
const GENERATED = /(?:^|\/)(?:node_modules|dist|vendor)\/|\.min\.js$/
/** A plain file in the output of `git ls-tree`: no link and no submodule. */
const TREE_FILE = /^100\d+ blob (\w+)\t(.+)$/s

export interface ClonedApp extends App {
  readonly clone: string
}

interface TreeFile {
  readonly id: string
  readonly path: string
}

/** Fails with all that is missing at once, before any time goes into linting. */
export function findClones(folder: string, apps: readonly App[]): ClonedApp[] {
  const problems: string[] = []
  const found = apps.flatMap((app): ClonedApp[] => {
    const home = join(folder, app.repo.replace('/', '+'))
    const clone = [join(home, 'repo'), home].find((path) => hasCommit(path, app.commit))
    if (clone) return [{ ...app, clone }]
    problems.push(
      existsSync(home)
        ? `The clone of ${app.repo} in ${home} lacks commit ${app.commit}.`
        : `No clone of ${app.repo}: git clone --bare https://github.com/${app.repo} ${home}`,
    )
    return []
  })
  if (problems.length > 0) throw new Error(problems.join('\n'))
  return found
}

/** Writes the app's source files and settings into a folder, and gives the paths of the former. */
export function unpack({ clone, commit }: ClonedApp, folder: string): string[] {
  const files = listFiles(clone, commit)
  // Not `git archive`, which obeys `export-ignore` and fails on a mirror without its largest files.
  const blobs = git(clone, ['cat-file', '--batch'], files.map(({ id }) => `${id}\n`).join(''))
  const sources: string[] = []
  let offset = 0
  for (const { path } of files) {
    // Each answer is `ID blob SIZE\nCONTENT\n` or `ID missing\n`.
    const start = blobs.indexOf('\n', offset) + 1
    const size = blobs.toString('utf8', offset, start).split(' ')[2]
    offset = start
    if (size === undefined) continue
    offset += Number(size) + 1
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), blobs.subarray(start, offset - 1))
    if (SOURCE.test(path)) sources.push(path)
  }
  return sources
}

function listFiles(clone: string, commit: string): TreeFile[] {
  const entries = git(clone, ['ls-tree', '-rz', '--full-tree', commit]).toString().split('\0')
  return entries.flatMap((entry) => {
    const [, id, path] = TREE_FILE.exec(entry) ?? []
    if (!id || !path || GENERATED.test(path) || path.split(/[/\\]/).includes('..')) return []
    return SOURCE.test(path) || SETTINGS.test(path) ? [{ id, path }] : []
  })
}

function hasCommit(clone: string, commit: string): boolean {
  const { error, status } = spawnSync('git', ['-C', clone, 'cat-file', '-e', `${commit}^{commit}`])
  if (error) throw error
  return status === 0
}

function git(clone: string, args: string[], input?: string): Buffer {
  return execFileSync('git', ['-C', clone, ...args], { input, maxBuffer: Infinity, stdio: 'pipe' })
}
