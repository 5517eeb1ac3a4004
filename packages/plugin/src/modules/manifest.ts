// What the `package.json` files above a file say.
import { type Disk, foldersAbove } from './disk.ts'

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies']

type Manifest = Partial<Record<string, Partial<Record<string, unknown>> | null>> | null

/** The folders from a file up to its `package.json`, or all of them if it has none. */
export function foldersInPackage(path: string, disk: Disk): string[] {
  const folders = foldersAbove(path)
  const last = folders.findIndex((folder) => disk.has(folder, 'package.json'))
  return last === -1 ? folders : folders.slice(0, last + 1)
}

/** The newest major version that the nearest manifest to name one of these packages allows. */
export function majorOf(names: readonly string[], path: string, disk: Disk): number | undefined {
  for (const folder of foldersAbove(path)) {
    const manifest = parseManifest(disk.read(`${folder}/package.json`))
    const range = names
      .flatMap((name) => DEPENDENCY_FIELDS.map((field) => manifest?.[field]?.[name]))
      .find((value) => typeof value === 'string')
    if (range === undefined) continue
    const majors = [...range.matchAll(/(?<![\w.<]|<\s|\d-)v?(\d+)/g)].map(([, major]) =>
      Number(major),
    )
    const isOpenEnded = range.includes('>') && !range.includes('<')
    return isOpenEnded || majors.length === 0 ? Infinity : Math.max(...majors)
  }
  return undefined
}

function parseManifest(text: string | undefined): Manifest {
  try {
    return JSON.parse(text ?? 'null') as Manifest
  } catch {
    return null
  }
}
