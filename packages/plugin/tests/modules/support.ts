import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'vitest'
import { withRules } from '../support/rules.ts'
import { getter } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'

export const { lint } = withRules('no-array-mutations-on-state')

// Of the same length, so that a change from one to the other does not show in the size.
export const SORTS = 'export const rank = (list) => list.sort().slice()'
export const COPIES = 'export const rank = (list) => list.slice().sort()'

export const json = JSON.stringify
export const importing = (specifier) => `import { rank } from '${specifier}'`
export const paths = (map, rest = {}) => json({ compilerOptions: { paths: map, ...rest } })

/** The files in which the plugin finds a sort, for a getter that calls `rank`. */
export function sortsFound(root, imports, { path = 'src/store.ts', settings = undefined } = {}) {
  return lint(getter('return rank(state.list)', imports), { root, path, settings }).map(
    ({ message }) => / at (\S+):\d+/.exec(message)?.[1] ?? message,
  )
}

export function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), text)
}

/** The helper at `target` is reported while it sorts, and not once it copies. */
export function expectFollowed(imports, target, files = {}, setup = {}) {
  return withProject({ 'package.json': '{}', ...files, [target]: SORTS }, (root) => {
    expect(sortsFound(root, imports, setup)).toEqual([target])
    write(root, target, COPIES)
    expect(sortsFound(root, imports, setup)).toEqual([])
  })
}
