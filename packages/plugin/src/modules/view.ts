// The project's files at one moment, and the indexes that are worked out from them.
import type { Stats } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { remember } from '../syntax/collections.ts'
import { Disk } from './disk.ts'
import { Resolver, type Setup } from './resolve.ts'
import { isSettled, isUnchanged } from './stats.ts'
import type { Workspace } from './workspace.ts'

/** Works plain data out from nothing but its arguments, so that it holds while those files stay. */
type Build<Args extends string[], Index> = (files: Files, ...args: Args) => Index

export interface Files {
  readonly workspace: Workspace
  readonly setup: Setup
  readonly disk: Disk
  /** From a specifier to a file of the project. */
  resolve: (specifier: string, importer: string) => string | undefined
  /** What `build` gives, found once for all linted files. */
  index: <Args extends string[], Index>(build: Build<Args, Index>, ...args: Args) => Index
  /** What `make` gives, for as long as this view lasts. */
  remember: <Result>(key: string, make: () => Result) => Result
  /** These files, or others if the disk has changed since earlier linted files saw it. */
  now: () => Files
}

/** An index, with all that it rests on. */
export interface Kept {
  readonly index: unknown
  readonly seen: ReadonlyMap<string, Stats | undefined>
  /** The imports whose target can move while all of `seen` stays, as through a tsconfig. */
  readonly loose: (readonly [specifier: string, importer: string, path?: string])[]
  readonly inner: Set<Kept>
  /** Whether any later change would show in `seen`. */
  readonly isLasting: boolean
}

export class View implements Files {
  readonly workspace: Workspace
  readonly setup: Setup
  readonly disk: Disk
  readonly resolve: Files['resolve']
  /** It serves all files of a single run, so its indexes are never checked again. */
  readonly #isShared: boolean
  readonly #time = Date.now()
  readonly #results = new Map<string, unknown>()
  readonly #kept = new Map<string, Kept>()
  readonly #holding = new Map<object, boolean>()

  constructor(workspace: Workspace, setup: Setup, isShared: boolean) {
    this.workspace = workspace
    this.setup = setup
    this.disk = new Disk(workspace)
    this.resolve = new Resolver(this).resolve
    this.#isShared = isShared
  }

  now(): Files {
    if (!this.#isShared) return this
    const view = new View(this.workspace, this.setup, false)
    return view.#holds(keptFrom(this.disk, this.#time)) ? this : view
  }

  remember<Result>(key: string, make: () => Result): Result {
    return remember(this.#results, key, make) as Result
  }

  index<Args extends string[], Index>(build: Build<Args, Index>, ...args: Args): Index {
    if (!this.#isShared) return this.#keep(build, args).index as Index
    return this.remember(keyOf(build, args), () => build(this, ...args))
  }

  #keep<Args extends string[]>(build: Build<Args, unknown>, args: Args): Kept {
    const key = this.setup.key + keyOf(build, args)
    return remember(this.#kept, key, () => {
      const known = this.workspace.indexes.get(key)
      if (known && this.#holds(known)) return known
      const kept = this.#record(build, args)
      this.workspace.indexes.set(key, kept, kept.seen.size + kept.inner.size + 1)
      return kept
    })
  }

  #record<Args extends string[]>(build: Build<Args, unknown>, args: Args): Kept {
    const { setup, workspace } = this
    const [time, disk] = [Date.now(), new Disk(workspace, this.disk)]
    const { inner, loose }: Pick<Kept, 'inner' | 'loose'> = { inner: new Set(), loose: [] }
    const files: Files = {
      workspace,
      setup,
      disk,
      now: () => files,
      remember: (_, make) => make(),
      resolve: (specifier, importer) => {
        const path = this.resolve(specifier, importer)
        if (!isFixedByFolders(specifier, importer, path, disk))
          loose.push([specifier, importer, path])
        return path
      },
      index: (other, ...given) => {
        const kept = this.#keep(other, given)
        inner.add(kept)
        return kept.index as ReturnType<typeof other>
      },
    }
    return { index: build(files, ...args), ...keptFrom(disk, time), loose, inner }
  }

  #holds(kept: Omit<Kept, 'index'>): boolean {
    return remember(this.#holding, kept, () => {
      if (!kept.isLasting) return false
      for (const [path, stats] of kept.seen)
        if (!isUnchanged(stats, this.disk.statsOf(path))) return false
      return (
        kept.loose.every(([specifier, from, path]) => this.resolve(specifier, from) === path) &&
        [...kept.inner].every((inner) => this.#holds(inner))
      )
    })
  }
}

function keptFrom({ seen }: Disk, time: number): Omit<Kept, 'index'> {
  const isLasting = [...seen.values()].every((stats) => !stats || isSettled(stats, time))
  return { seen, loose: [], inner: new Set(), isLasting }
}

const keyOf = ({ name }: { name: string }, args: string[]): string => `${name}\0${args.join('\0')}`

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
