// What the `package.json` files above a file say.
import { type Disk, attempt, foldersAbove } from './disk.ts'
import type { Files } from './view.ts'

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies']

type Manifest = Partial<Record<string, Partial<Record<string, unknown>> | null>> | null

/** The folders from a file up to its `package.json`, or all of them if it has none. */
export function foldersInPackage(path: string, disk: Disk): string[] {
  const folders = foldersAbove(path)
  const last = folders.findIndex((folder) => disk.has(folder, 'package.json'))
  return last === -1 ? folders : folders.slice(0, last + 1)
}

/** The newest major version that the nearest manifest to name one of these packages allows. */
export function majorOf(names: readonly string[], path: string, files: Files): number | undefined {
  for (const folder of foldersAbove(path)) {
    const manifest = files.index(manifestIn, folder)
    for (const name of names) {
      const range = DEPENDENCY_FIELDS.map((field) => manifest?.[field]?.[name]).find(isText)
      if (range === undefined) continue
      // A catalog of pnpm names no version.
      const installed = range.startsWith('catalog:')
        ? files.index(manifestIn, `${folder}/node_modules/${name}`)?.version
        : undefined
      return newestIn(isText(installed) ? installed : range)
    }
  }
  return undefined
}

/** The name of the package that a file belongs to. */
export function packageNameOf(path: string, files: Files): string | undefined {
  const name = files.index(manifestIn, foldersInPackage(path, files.disk).at(-1) ?? '')?.name
  return isText(name) ? name : undefined
}

const isText = (value: unknown): value is string => typeof value === 'string'

function newestIn(range: string): number {
  const majors = [...range.matchAll(/(?<![\w.<]|<\s|\d-)v?(\d+)/g)].map(([, major]) =>
    Number(major),
  )
  const isOpenEnded = range.includes('>') && !range.includes('<')
  return isOpenEnded || majors.length === 0 ? Infinity : Math.max(...majors)
}

function manifestIn({ disk }: Files, folder: string): Manifest {
  const text = disk.read(`${folder}/package.json`) ?? 'null'
  return attempt(() => JSON.parse(text) as Manifest) ?? null
}
