import { type Dirent, type Stats, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { remember } from '../syntax/collections.ts'
import type { Workspace } from './workspace.ts'

const MAX_FILE_BYTES = 512 * 1024

/** The file system at one moment: each path is looked at once, and no question throws. */
export class Disk {
  readonly #workspace: Workspace
  readonly #outer: Disk | undefined
  readonly #realPaths: Map<string, string>
  readonly #listings = new Map<string, ReadonlyMap<string, Dirent> | undefined>()
  readonly #stats = new Map<string, Stats | undefined>()

  /** With `outer`, it shows that same moment, and only keeps its own list of what it has seen. */
  constructor(workspace: Workspace, outer?: Disk) {
    this.#workspace = workspace
    this.#outer = outer
    this.#realPaths = outer ? outer.#realPaths : new Map<string, string>()
  }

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
    return attempt(() => this.#workspace.readText(path, stats))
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
    return remember(this.#realPaths, path, () => attempt(() => realpathSync.native(path)) ?? path)
  }

  statsOf(path: string): Stats | undefined {
    return remember(this.#stats, path, () =>
      this.#outer
        ? this.#outer.statsOf(path)
        : attempt(() => statSync(path, { throwIfNoEntry: false })),
    )
  }

  #listingOf(folder: string): ReadonlyMap<string, Dirent> | undefined {
    return remember(this.#listings, folder, () => {
      const stats = this.statsOf(folder)
      return stats?.isDirectory()
        ? attempt(() => this.#workspace.readFolder(folder, stats))
        : undefined
    })
  }
}

/** What cannot be read is not there. */
export function attempt<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask()
  } catch {
    return undefined
  }
}

/** The folders that hold a file, nearest first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = []
  for (let child = path; dirname(child) !== child; child = dirname(child))
    folders.push(dirname(child))
  return folders
}

export const isInstalled = (path: string): boolean => /[/\\]node_modules[/\\]/.test(path)
