import type { Aliases } from '../modules/aliases.ts'

export const NAMESPACE = 'pinia-getters-no-array-mutations'

interface ValidSettings {
  readonly aliases: Aliases
  readonly vueVersion: number | undefined
}

const DEFAULTS: ValidSettings = { aliases: new Map(), vueVersion: undefined }

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function invalid(path: string, expected: string): Error {
  return new Error(`Invalid setting \`settings['${NAMESPACE}']${path}\`: expected ${expected}.`)
}

export function readSettings(all: Readonly<Record<string, unknown>>): ValidSettings {
  const settings = all[NAMESPACE]
  if (settings === undefined) return DEFAULTS
  if (!isRecord(settings)) throw invalid('', 'an object')
  const { alias = {}, vueVersion, ...others } = settings
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) throw invalid(`.${unknown}`, '`alias` or `vueVersion`')
  if (vueVersion !== undefined && vueVersion !== 2 && vueVersion !== 3)
    throw invalid('.vueVersion', '2 or 3')
  if (!isRecord(alias)) throw invalid('.alias', 'an object from prefixes to folders')

  const aliases = Object.entries(alias).map(([prefix, target]): [string, string[]] => {
    const folders: unknown[] = Array.isArray(target) ? target : [target]
    if (prefix === '' || !folders.every((folder) => typeof folder === 'string')) {
      throw invalid(`.alias['${prefix}']`, 'a folder or a list of folders, under a prefix')
    }
    return [withoutWildcard(prefix), folders.map(withoutWildcard)]
  })
  return {
    aliases: new Map(aliases.sort(([left], [right]) => right.length - left.length)),
    vueVersion,
  }
}

/** `@lib`, `@lib/` and `@lib/*` mean the same. */
function withoutWildcard(path: string): string {
  return path.replace(/(?<=.)\/\*?$/, '')
}
