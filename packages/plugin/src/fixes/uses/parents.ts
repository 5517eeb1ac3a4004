// What the parents of a component pass for one of its props.
import { basename, dirname } from 'node:path'
import { kindOf } from '../../domain/state.ts'
import { type Atom, type State, isState } from '../../domain/values.ts'
import type { SourceFile } from '../../entries/file.ts'
import { OWNERS } from '../../libraries/owners.ts'
import { startOf } from '../../syntax/nodes.ts'
import { propNameOf } from '../../syntax/template-outline.ts'
import type { Files } from './files.ts'
import type { Obstacle } from './flow.ts'

/** The state that is passed, and an obstacle for each parent that we cannot follow. */
export function passedAs(prop: string, child: SourceFile, files: Files): (State | Obstacle)[] {
  const { path } = child.source
  const stem = basename(path).replace(/\..*/, '')
  const name = stem === 'index' ? basename(dirname(path)) : stem
  const kebab = name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
  const parents = new Set([name, kebab].flatMap((word) => files.mentioning(word, true)))
  parents.delete(child)
  // A router or a package may render it.
  if (parents.size === 0) return [{ source: child.source, offset: 0, reason: 'parent' }]

  return [...parents].flatMap((file): (State | Obstacle)[] => {
    if ('reason' in file) return [file]
    const bindings = file.references.bindings.filter(
      (binding) =>
        propNameOf(binding) === prop && files.component(binding.element.rawName, file) === child,
    )
    if (bindings.length === 0) return [{ source: file.source, offset: 0, reason: 'parent' }]
    return bindings.flatMap(({ node }): (State | Obstacle)[] => {
      if (node.type === 'ArrayExpression') return []
      const value = file.valueAt(node).filter(({ kind }) => kind !== 'primitive')
      const isTraceable = (atom: Atom): atom is State =>
        isState(atom) && atom.owner.kind !== 'prop' && !OWNERS[kindOf(atom)].hasUnseenUsers
      return value.every(isTraceable)
        ? value
        : [{ source: file.source, offset: startOf(node), reason: 'unseen' }]
    })
  })
}
