// All that outlives a linted file. It is texts, trees and plain data, and never a value.
import { type Dirent, readFileSync, readdirSync } from 'node:fs'
import { once, remember } from '../syntax/collections.ts'
import type { Aliases } from './aliases.ts'
import { Cache, byStats, byText } from './cache.ts'
import { parseLinked } from './linked-tree.ts'
import { outlineOfExports, parse } from './parse.ts'
import { createResolvers } from './resolve.ts'
import { type Kept, View } from './view.ts'

const MAX_CHARACTERS = 4_000_000
/** A tree takes some twenty times the memory of its text. */
const MAX_TREE_CHARACTERS = 1_500_000
const MAX_PATHS = 100_000

const COMMAND =
  /[/\\](?:(?:\.bin|bin)[/\\](?:eslint|oxlint)(?:\.js)?|eslint[/\\]lib[/\\]eslint[/\\]worker\.js)$/

/** Whether a process lints each file once and ends: a command line, or a worker of `--concurrency`. */
export function isSingleRun([, script = '', ...args]: readonly string[]): boolean {
  return COMMAND.test(script) && !args.includes('--lsp')
}

export class Workspace {
  readonly #caches: Cache<unknown>[] = []
  readonly #shared: Map<string, View> | undefined

  readonly readText = byStats<string>(this.#cache(MAX_CHARACTERS), (path) =>
    readFileSync(path, 'utf8').replace(/^\uFEFF/, ''),
  )
  readonly readFolder = byStats<ReadonlyMap<string, Dirent>>(
    this.#cache(MAX_PATHS),
    (path) => new Map(readdirSync(path, { withFileTypes: true }).map((it) => [it.name, it])),
  )
  readonly parse = byText(this.#cache(MAX_TREE_CHARACTERS), parse)
  readonly parseLinked = byText(this.#cache(MAX_TREE_CHARACTERS), parseLinked)
  readonly outlineOfExports = byText(this.#cache(MAX_CHARACTERS), outlineOfExports)
  readonly indexes = this.#cache<Kept>(MAX_PATHS)
  readonly resolvers = once(createResolvers)

  constructor({ isSingleRun }: { isSingleRun: boolean }) {
    this.#shared = isSingleRun ? new Map() : undefined
  }

  /** The disk for one more linted file. Any host but a single run has to look at it anew. */
  viewFor(cwd: string, aliases: Aliases): View {
    const setup = { cwd, aliases, key: JSON.stringify([cwd, ...aliases]) }
    for (const cache of this.#caches) cache.trim()
    if (!this.#shared) return new View(this, setup, false)
    return remember(this.#shared, setup.key, () => new View(this, setup, true))
  }

  #cache<Value>(maxSize: number): Cache<Value> {
    const cache = new Cache<Value>(maxSize)
    this.#caches.push(cache)
    return cache
  }
}
