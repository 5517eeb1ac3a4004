// The uses that no import leads to: a component's instance and a Vuex store can be had in many ways.
import { isFresh, isState } from '../../domain/values.ts'
import { type Node, unwrap } from '../../syntax/nodes.ts'
import { isReference } from '../../syntax/parents.ts'
import { type File, inFiles } from './files.ts'
import { type Flow, HARMLESS, type Next, type Reason, bindTo, onTo } from './flow.ts'
import { LIVE, type Path, without } from './path.ts'

/** Each member of a name, and each variable, such as `$store`. `isOther` tells a namesake by its object. */
export function toMentions(
  flow: Flow,
  name: string,
  path: Path,
  pattern: RegExp,
  isOther?: (file: File, object: Node) => boolean,
): Next {
  return inFiles(
    flow,
    (all) => all.matching(pattern, name),
    (file) =>
      file.references.named(name).flatMap((node) => {
        const { parent } = node
        const there = { ...flow, file }
        if (parent?.type === 'MemberExpression' && parent.property === node)
          return isOther?.(file, unwrap(parent.object)) ? HARMLESS : onTo(there, parent, path)
        if (
          parent?.type === 'Property' &&
          parent.parent.type === 'ObjectPattern' &&
          parent.key === node
        ) {
          const declarator = parent.parent.parent
          return isOther?.(file, ('init' in declarator && declarator.init) || parent.parent)
            ? HARMLESS
            : bindTo(there, parent.value, path)
        }
        return isReference(node) && !isOther ? onTo(there, node, path) : HARMLESS
      }),
  )
}

/** The first step of the path is a key. Code has to name it, however it came by the object. */
export function toMembers(flow: Flow, mayHold: (file: File, object: Node) => boolean): Next {
  const [key = '', ...path] = flow.path
  const name = key.replaceAll('$', '\\$')
  if (!/^[\w$]+$/.test(key)) return HARMLESS
  const member = new RegExp(
    `\\.\\s*${name}\\b|[{,]\\s*${name}\\s*(?:[,:=][^{}]{0,500})?\\}\\s*[=),:]|\\[\\s*.${name}.\\s*\\]`,
  )
  const isOther = (file: File, object: Node): boolean =>
    object.type === 'AwaitExpression' ||
    !mayHold(file, object) ||
    (object.type !== 'ObjectPattern' &&
      file
        .valueAt(object)
        .every(
          (atom) => (isFresh(atom) || isState(atom)) && file.machine.heap.declared([atom], key),
        ))
  return [
    ...toMentions(flow, key, without(LIVE, path), member, isOther),
    ...stopAt(flow, new RegExp(`['"]\\$[\\w./-]+[./]${name}\\b[\\w.]*['"]`), 'identity', key),
  ]
}

export const stopAt = ({ file }: Flow, pattern: RegExp, reason: Reason, word?: string): Next => [
  () => file.all.matching(pattern, word).map((hit) => ({ ...hit, reason })),
]
