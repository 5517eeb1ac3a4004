import { type Dirent, type Stats, readdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { readText } from './texts.ts'

const MAX_FILE_BYTES = 512 * 1024

/** The file system as one linted file sees it: each question is asked once, and none throws. */
export class Disk {
  readonly #texts = new Map<string, string | undefined>()
  readonly #listings = new Map<string, readonly Dirent[]>()
  readonly #stats = new Map<string, Stats | undefined>()

  /** Only a regular file counts: reading a pipe would never end. */
  isFile(path: string): boolean {
    return this.#statsOf(path)?.isFile() === true
  }

  isFolder(path: string): boolean {
    return this.#statsOf(path)?.isDirectory() === true
  }

  read(path: string): string | undefined {
    const stats = this.#statsOf(path)
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined
    return attempt(this.#texts, path, undefined, () => readText(path, stats))
  }

  list(folder: string): readonly Dirent[] {
    if (!this.isFolder(folder)) return []
    return attempt(this.#listings, folder, [], () => readdirSync(folder, { withFileTypes: true }))
  }

  #statsOf(path: string): Stats | undefined {
    return attempt(this.#stats, path, undefined, () => statSync(path, { throwIfNoEntry: false }))
  }
}

function attempt<Answer>(
  answers: Map<string, Answer>,
  path: string,
  onError: Answer,
  ask: () => Answer,
): Answer {
  if (!answers.has(path)) {
    try {
      answers.set(path, ask())
    } catch {
      answers.set(path, onError)
    }
  }
  return answers.get(path) ?? onError
}

/** The folders that hold a file, nearest first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = []
  for (let child = path; dirname(child) !== child; child = dirname(child))
    folders.push(dirname(child))
  return folders
}
