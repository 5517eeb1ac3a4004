// Where the types call for a tuple.
import { UNDEFINED, type Value, isFresh } from '../../domain/values.ts'
import { type Node, isWrapper } from '../../syntax/nodes.ts'
import type { Flow } from './flow.ts'
import type { Call } from './lookups.ts'

/** `slice()` of a tuple is a plain array, which the same types do not take. */
export function isTuple({ file, node }: Flow): boolean {
  const mentions = (type: Node | undefined): boolean => {
    if (type?.type === 'TSTypeAnnotation') return mentions(type.typeAnnotation)
    if (!type) return false
    const { machine } = file
    const shape = machine.silently(() =>
      machine.annotate(UNDEFINED, type, file.siteOf(file.source.program).scope),
    )
    return (
      hasTuple(shape) ||
      (type.type === 'TSTypeReference' && (type.typeArguments?.params ?? []).some(mentions))
    )
  }
  const typed = [
    node,
    ...(node.parent && (isWrapper(node.parent) || 'id' in node.parent)
      ? [node.parent, ...('id' in node.parent && node.parent.id ? [node.parent.id] : [])]
      : []),
  ]
  return typed.some((it) => {
    const { returnType, typeAnnotation, typeArguments } = it as Partial<
      Record<'returnType' | 'typeAnnotation', Node> & Pick<Call, 'typeArguments'>
    >
    return [returnType, typeAnnotation, ...(typeArguments?.params ?? [])].some(mentions)
  })
}

export const hasTuple = (shape: Value): boolean =>
  shape.some((atom) => isFresh(atom) && 'type' in atom.origin && atom.origin.type === 'TSTupleType')
