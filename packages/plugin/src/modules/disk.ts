import { type Dirent, readFileSync, readdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'

const MAX_FILE_BYTES = 512 * 1024

/** The file system as one linted file sees it: each question is asked once, and none throws. */
export class Disk {
  readonly #texts = new Map<string, string | undefined>()
  readonly #listings = new Map<string, readonly Dirent[]>()
  readonly #sizes = new Map<string, number | undefined>()

  /** Only a regular file counts: reading a pipe would never end. */
  isFile(path: string): boolean {
    return this.#sizeOf(path) !== undefined
  }

  read(path: string): string | undefined {
    return remember(this.#texts, path, undefined, () =>
      (this.#sizeOf(path) ?? Infinity) <= MAX_FILE_BYTES
        ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '')
        : undefined,
    )
  }

  list(folder: string): readonly Dirent[] {
    return remember(this.#listings, folder, [], () =>
      statSync(folder, { throwIfNoEntry: false })?.isDirectory()
        ? readdirSync(folder, { withFileTypes: true })
        : [],
    )
  }

  #sizeOf(path: string): number | undefined {
    return remember(this.#sizes, path, undefined, () => {
      const stats = statSync(path, { throwIfNoEntry: false })
      return stats?.isFile() ? stats.size : undefined
    })
  }
}

function remember<Answer>(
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
