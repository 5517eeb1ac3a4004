// The code of a file that may get an entry's result, and what it does with the objects in that.
import { isAnswerable } from '../../analysis/findings.ts'
import type { Site } from '../../domain/runtime.ts'
import type { Value } from '../../domain/values.ts'
import type { Entry } from '../../entries/entry.ts'
import type { SourceFile } from '../../entries/file.ts'
import { functionEntry } from '../../entries/functions.ts'
import type { Machine } from '../../interpreter/machine.ts'

import { once } from '../../syntax/collections.ts'
import { boundNames } from '../../syntax/declarations.ts'
import { type FunctionNode, type Node, contains, isFunction } from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction, nameOf } from '../../syntax/parents.ts'
import { type Block, prune } from '../../syntax/template-outline.ts'
import { namesIn, someNode } from '../../syntax/walk.ts'
import { Log, NEARBY } from './log.ts'
import type { Use } from './uses.ts'

/** Code that edits the object later on, or tells it by its identity, and that a copy would break. */
export interface Reliance {
  readonly site: Site
  readonly reason: 'edit' | 'identity'
}

export class Readers {
  readonly #machine: Machine

  readonly #logs: () => readonly [rendering: Log, handling: Log]

  /** `sites` are those of the entry's findings. */
  constructor(file: SourceFile, entry: Entry, sites: readonly Node[]) {
    const { machine, template } = file
    this.#machine = machine

    this.#logs = once(() => {
      const given = entry.kind === 'template' ? sites.flatMap((site) => [...namesIn(site)]) : []
      const names = new Set([...given, ...(entry.name === undefined ? [] : [entry.name])])
      const functions = entry.kind === 'template' ? [] : functionsNaming(names, entry, file)
      const parts = template && partsNaming(names, template.outline)
      const inScript = functions.map((node) => functionEntry(file, node, false))
      const inTemplate = parts
        ? [template.handlerEntry(undefined, parts), template.modelEntry(parts)]
        : []
      return [
        logOf(machine, [parts && template.wholeEntry(parts)], 'sync'),
        logOf(machine, [...inTemplate, ...inScript], 'whole'),
      ] as const
    })
  }

  usesOf(objects: Value): Use[] {
    return this.#logs().flatMap((log) => log.usesOf(objects))
  }

  relianceOn(objects: Value): Reliance | undefined {
    const [rendering, handling] = this.#logs()
    // A function that finds the state by itself does not get there through the copy.
    const edit = handling
      .changesTo(objects)
      .map((effect) => ({
        effect,
        via: effect.calls.filter(({ site }) => !isFunction(site.node)),
        names: [],
      }))
      .find((trace) => isAnswerable(this.#machine.heap, trace))
    if (edit) return { site: (edit.via[0] ?? edit.effect).site, reason: 'edit' }
    return comparisonIn([rendering, handling].flatMap((log) => log.usesOf(objects)))
  }
}

function logOf(
  machine: Machine,
  entries: readonly (Entry | undefined)[],
  mode: 'sync' | 'whole',
): Log {
  const tracer = new Log()
  for (const entry of entries) if (entry) machine.perform({ ...NEARBY, mode, tracer }, entry.run)
  return tracer
}

export function comparisonIn(uses: readonly Use[]): Reliance | undefined {
  const compared = uses.find(({ way }) => way === 'identity')
  return compared && { site: compared.site, reason: 'identity' }
}

/** The functions that use one of the names. Each may hand the result on, so its name is added. */
function functionsNaming(names: Set<string>, entry: Entry, file: SourceFile): FunctionNode[] {
  const functions = new Set<FunctionNode>()
  for (const name of names) {
    for (const mention of file.references.named(name)) {
      const around = file.template?.contains(mention) ? undefined : enclosingFunction(mention)
      if (!around || contains(entry.node, around) || contains(around, entry.node)) continue
      functions.add(around)
      const own = nameOf(callGiven(around) ?? around)
      if (own !== undefined) names.add(own)
    }
  }
  return [...functions]
}

/** The parts of a template that use one of the names, or a variable of a loop over one. */
function partsNaming(names: Set<string>, outline: Block): Block | undefined {
  const uses = (code: Node | undefined): boolean =>
    code !== undefined && someNode(code, (node) => 'name' in node && names.has(node.name as string))
  const blocks = [outline]
  for (const { collection, parts, patterns } of blocks) {
    if (uses(collection)) for (const name of patterns.flatMap(boundNames)) names.add(name)
    blocks.push(...parts.filter((part) => part.kind === 'block'))
  }
  return prune(outline, (part) => uses(part.kind === 'block' ? part.collection : part.node))
}
