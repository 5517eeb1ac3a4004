import { type Dirent, type Stats, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { readFolder, readText } from './readings.ts'

const MAX_FILE_BYTES = 512 * 1024

/** The file system as one linted file sees it: each question is asked once, and none throws. */
export class Disk {
  readonly #texts = new Map<string, string | undefined>()
  readonly #listings = new Map<string, ReadonlyMap<string, Dirent> | undefined>()
  readonly #realPaths = new Map<string, string | undefined>()
  readonly #stats = new Map<string, Stats | undefined>()

  /** All that the answers so far rest on. */
  get seen(): ReadonlyMap<string, Stats | undefined> {
    return this.#stats
  }

  /** Only a regular file counts: reading a pipe would never end. */
  isFile(path: string): boolean {
    return this.statsOf(path)?.isFile() === true
  }

  isFolder(path: string): boolean {
    return this.statsOf(path)?.isDirectory() === true
  }

  read(path: string): string | undefined {
    const stats = this.statsOf(path)
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined
    return attempt(this.#texts, path, () => readText(path, stats))
  }

  list(folder: string): readonly Dirent[] {
    return [...(this.#listingOf(folder)?.values() ?? [])]
  }

  /** Costs one look at the folder, however many names are asked for. */
  has(folder: string, name: string): boolean {
    return this.#listingOf(folder)?.has(name) === true
  }

  /** Without symbolic links, if it exists. */
  realPathOf(path: string): string {
    return attempt(this.#realPaths, path, () => realpathSync.native(path)) ?? path
  }

  statsOf(path: string): Stats | undefined {
    return attempt(this.#stats, path, () => statSync(path, { throwIfNoEntry: false }))
  }

  #listingOf(folder: string): ReadonlyMap<string, Dirent> | undefined {
    const stats = this.statsOf(folder)
    if (!stats?.isDirectory()) return undefined
    return attempt(this.#listings, folder, () => readFolder(folder, stats))
  }
}

function attempt<Answer>(
  answers: Map<string, Answer | undefined>,
  path: string,
  ask: () => Answer,
): Answer | undefined {
  let answer = answers.get(path)
  if (answer !== undefined || answers.has(path)) return answer
  try {
    answer = ask()
  } catch {
    // What cannot be read is not there.
  }
  answers.set(path, answer)
  return answer
}

/** The folders that hold a file, nearest first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = []
  for (let child = path; dirname(child) !== child; child = dirname(child))
    folders.push(dirname(child))
  return folders
}

export const isInstalled = (path: string): boolean => /[/\\]node_modules[/\\]/.test(path)
