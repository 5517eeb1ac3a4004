import { resolve } from 'node:path'
import type { Disk } from './disk.ts'

/** The files and folders that a pattern with `*`, `**` and `{a,b}` names, from `folder` on. */
export function glob(folder: string, pattern: string, disk: Disk): string[] {
  const below = (path: string): string[] => [
    path,
    // Not through a symbolic link, which may lead in a circle.
    ...disk
      .list(path)
      .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
      .flatMap(({ name }) => below(resolve(path, name))),
  ]
  const step = (paths: string[], part: string): string[] => {
    if (part === '**') return paths.flatMap(below)
    if (!/[*{]/.test(part)) return paths.map((path) => resolve(path, part))
    const source = part
      .replace(/[$()+.?[\\\]^|]/g, '\\$&')
      .replace(/\{([^{}]*)\}/g, (_, list: string) => `(?:${list.replaceAll(',', '|')})`)
      .replace(/[{}]/g, '\\$&')
      .replace(/\*+/g, '.*')
    const matcher = new RegExp(`^(?!\\.)${source}$`)
    return paths.flatMap((path) =>
      disk.list(path).flatMap(({ name }) => (matcher.test(name) ? resolve(path, name) : [])),
    )
  }
  return pattern.split('/').reduce(step, [pattern.startsWith('/') ? '/' : folder])
}
