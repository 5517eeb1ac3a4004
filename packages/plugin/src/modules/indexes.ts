// What is worked out from many files, and kept from one linted file to the next while they stay the same.
import type { Stats } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Cache } from './cache.ts'
import { Disk } from './disk.ts'
import { isSettled, isUnchanged } from './readings.ts'
import type { Resolver } from './resolve.ts'

const MAX_PATHS = 100_000
/** An index of up to this many paths is checked for each linted file. */
const FEW_PATHS = 64
/** No one saves a file and moves on to another in less. */
const PAUSE_MS = 100

/** All that building an index may look at. */
export interface Files {
  readonly disk: Disk
  readonly resolve: Resolver['resolve']
}

interface Entry<Index> {
  readonly index: Index
  readonly version: string
  readonly seen: ReadonlyMap<string, Stats | undefined>
  /** The imports whose target can move while all of `seen` stays, as through a tsconfig. */
  readonly loose: readonly (readonly [specifier: string, importer: string, path?: string])[]
  /** Whether any later change would show in `seen`. */
  readonly isLasting: boolean
  checkedIn: number
}

/**
 * Different files, linted one after the other with no pause: a run of the command line, and never
 * an editor. Checking a large index for each of them would make the run quadratic.
 */
const batch = { number: 0, paths: new Set<string>(), time: 0 }

export function startLinting(path: string): void {
  const time = performance.now()
  if (batch.paths.has(path) || time - batch.time > PAUSE_MS) {
    batch.number++
    batch.paths.clear()
  }
  batch.paths.add(path)
  batch.time = time
  Cache.trimAll()
}

export class Indexes<Index extends object> {
  readonly #entries: Cache<Entry<Index>>
  readonly #current = new WeakMap<Resolver, Map<string, Index>>()

  constructor(maxPaths = MAX_PATHS) {
    this.#entries = new Cache(maxPaths)
  }

  /** `key` and `version` hold all that `build` uses besides its argument. */
  get(resolver: Resolver, key: string, version: string, build: (files: Files) => Index): Index {
    const current = this.#current.get(resolver) ?? new Map<string, Index>()
    const known = current.get(key)
    if (known) return known
    const index = this.#find(resolver, resolver.setup + key, version, build)
    this.#current.set(resolver, current.set(key, index))
    // A long check is no pause, or it would call for the next one.
    batch.time = performance.now()
    return index
  }

  #find(resolver: Resolver, key: string, version: string, build: (files: Files) => Index): Index {
    const known = this.#entries.get(key)
    if (known?.version === version && stillHolds(known, resolver)) {
      known.checkedIn = batch.number
      return known.index
    }

    const time = Date.now()
    const disk = new Disk()
    const loose: Entry<Index>['loose'][number][] = []
    const index = build({
      disk,
      resolve(specifier, importer) {
        const path = resolver.resolve(specifier, importer)
        if (!isFixedByFolders(specifier, importer, path, disk))
          loose.push([specifier, importer, path])
        return path
      },
    })
    const { seen } = disk
    const isLasting = [...seen.values()].every((stats) => !stats || isSettled(stats, time))
    this.#entries.set(
      key,
      { index, version, seen, loose, isLasting, checkedIn: batch.number },
      seen.size + 1,
    )
    return index
  }
}

function stillHolds(
  { checkedIn, isLasting, loose, seen }: Entry<unknown>,
  resolver: Resolver,
): boolean {
  if (!resolver.isExact && checkedIn === batch.number && seen.size > FEW_PATHS) return true
  if (!isLasting) return false
  for (const [path, stats] of seen) {
    if (!isUnchanged(stats, resolver.disk.statsOf(path))) return false
  }
  return loose.every(([specifier, from, path]) => resolver.resolve(specifier, from) === path)
}

/** Whether only a change to a folder, which `disk` has then seen, can lead an import elsewhere. */
function isFixedByFolders(
  specifier: string,
  importer: string,
  path: string | undefined,
  disk: Disk,
): boolean {
  if (path === undefined || !specifier.startsWith('.')) return false
  const target = resolve(dirname(importer), specifier)
  if (!disk.isFolder(dirname(target))) return false
  return dirname(path) === target
    ? !disk.has(target, 'package.json')
    : dirname(path) === dirname(target)
}
