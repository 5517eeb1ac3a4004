// The screen sees calls, and takes a read such as `cart.total` to do nothing. These reads may.
import { modelOf } from '../interpreter/classes.ts'
import { isClassComponent } from '../libraries/class-component.ts'
import { isInert, summarize } from '../screen/summary.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { keyName, spell } from '../syntax/nodes.ts'
import type { SourceFile } from './file.ts'

/** The accessors that write or call, of the classes that a file declares or makes state from. */
export function activeAccessors(file: SourceFile): ReadonlySet<unknown> {
  const { classes, constructions } = file.candidates
  const declarations = constructions.length > 0 ? declarationsOf(file.source.program) : undefined
  const imported = constructions
    .filter(({ callee }) => declarations?.get(spell(callee) ?? '')?.kind === 'import')
    .flatMap(({ callee }) => file.valueOf(callee).flatMap((atom) => modelOf(atom)?.node.body ?? []))
  const own = classes.filter(({ parent }) => !isClassComponent(parent, file.source))
  return new Set(
    [...own, ...imported]
      .flatMap(({ body }) => body)
      .flatMap((member) =>
        member.type === 'MethodDefinition' &&
        member.kind === 'get' &&
        !isInert(summarize(member.value))
          ? (keyName(member.key, member.computed) ?? [])
          : [],
      ),
  )
}
