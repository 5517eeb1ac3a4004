// The code of the linted file that mentions a getter or a computed by name.
import { withoutClosures } from '../domain/values.ts'
import { nameOf } from '../syntax/context.ts'
import { append } from '../syntax/lists.ts'
import { type Node, isFunction } from '../syntax/nodes.ts'
import { expressionsOf } from '../syntax/template-outline.ts'
import { walk } from '../syntax/walk.ts'
import { type Entry, callEntry } from './entry.ts'
import type { LintedFile } from './file.ts'
import { unitsAround } from './probes.ts'
import type { Template } from './template.ts'

const MAX_READERS = 20

/** Gives the readers of an entry, or `undefined` if there are too many to run. */
export function indexReaders(
  file: LintedFile,
  template: Template | undefined,
): (entry: Entry) => Entry[] | undefined {
  const inScript = mentionsIn([file.source.program])
  const inTemplate = mentionsIn(template ? expressionsOf(template.outline) : [])

  return ({ name, node: own }) => {
    const mentions = inScript.get(name) ?? []
    // Set-up code that only hands the getter on runs once, and reads nothing.
    const units = new Set(mentions.flatMap((node) => unitsAround(file, node).filter(isFunction)))
    const functions = [...units].filter((node) => node !== own && nameOf(node) !== 'setup')
    if (functions.length > MAX_READERS) return undefined
    const readers = functions.map((node): Entry => {
      const run = (): void =>
        file.machine.observe(
          withoutClosures(callEntry(file, file.closureOf(node), file.contextOf(node))),
          'deep',
        )
      return { kind: 'function', name: undefined, node, run }
    })
    const others =
      template && inTemplate.has(name) ? [template.wholeEntry(), template.handlerEntry()] : []
    return [...readers, ...others.filter((entry) => entry !== undefined)]
  }
}

function mentionsIn(roots: readonly Node[]): Map<string | undefined, Node[]> {
  const mentions = new Map<string | undefined, Node[]>()
  for (const root of roots) {
    walk(root, (node) => {
      if (node.type === 'Identifier') append(mentions, node.name, node)
      return true
    })
  }
  return mentions
}
