// A class component, as the options that its decorator turns it into.
import type { TSESTree } from '@typescript-eslint/utils'
import { ref } from '../domain/refs.ts'
import { NO_ARGUMENTS } from '../domain/runtime.ts'
import { type Scope, createScope } from '../domain/scope.ts'
import {
  type Fresh,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isFresh,
  isRef,
  joinEach,
} from '../domain/values.ts'
import { modelOf } from '../interpreter/classes.ts'
import type { Machine } from '../interpreter/machine.ts'
import { closureOf } from '../interpreter/variables.ts'
import { remember } from '../syntax/collections.ts'
import {
  type ClassNode,
  type Node,
  type Source,
  isFunction,
  keyName,
  lastName,
  spell,
} from '../syntax/nodes.ts'

/** The option that a field belongs to, by its decorator. */
const DECORATED = new Map<unknown, string>([
  ...['Prop', 'PropSync', 'Model', 'ModelSync', 'VModel'].map((name) => [name, 'props'] as const),
  ...['Inject', 'InjectReactive'].map((name) => [name, 'inject'] as const),
])
const MAX_ANCESTORS = 8

const calleeOf = ({ expression }: TSESTree.Decorator): Node =>
  expression.type === 'CallExpression' ? expression.callee : expression

/** A decorated class that extends another, or the class that a `.vue` file exports. */
export function isClassComponent(node: ClassNode, { path }: Source): boolean {
  if (!node.superClass) return false
  const decorators = (node as Partial<ClassNode>).decorators ?? []
  return (
    decorators.some((decorator) =>
      /^(Component|Options)$/.test(lastName(calleeOf(decorator)) ?? ''),
    ) ||
    (path.endsWith('.vue') && node.parent.type === 'ExportDefaultDeclaration')
  )
}

export function optionsOfClass(
  machine: Machine,
  node: ClassNode,
  outer: Scope,
  self: Value,
  depth = 0,
): Value {
  const { heap } = machine
  const scope = createScope(node.body, outer, outer.born, { self, isLazy: true })
  const options = heap.allocate('object', node)
  const define = (option: string, name: string, content: Value | (() => Value)): void => {
    if (!options.fields.has(option)) heap.define(options, option, [heap.allocate('object', node)])
    for (const section of heap.read([options], option).filter(isFresh))
      heap.define(section, name, content)
  }
  const later = (expression: Node, name?: string) => (): Value =>
    machine.silently(() => machine.evaluate(expression, scope, name))

  /** A `data` method adds to the fields, as a mixin would. */
  const own = heap.allocate('object', node)
  const accessors = new Map<string, Fresh>()
  for (const member of node.body.body) {
    if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') continue
    const name = keyName(member.key, member.computed)
    if (name === undefined || member.static) continue
    if (member.type === 'MethodDefinition') {
      if (!isFunction(member.value)) continue
      const method = [closureOf(member.value, scope, name)]
      if (member.kind === 'method' && name !== 'data') define('methods', name, method)
      if (name === 'data') heap.define(own, name, method)
      if (member.kind !== 'get' && member.kind !== 'set') continue
      const accessor = remember(accessors, name, () => heap.allocate('object', member))
      heap.define(accessor, member.kind, method)
      define('computed', name, [accessor])
      continue
    }
    const [decorator] = (member as Partial<typeof member>).decorators ?? []
    const option = decorator && DECORATED.get(lastName(calleeOf(decorator)))
    const typed = (value: Value): Value =>
      machine.silently(() => machine.annotate(value, member.typeAnnotation, scope))
    if (option) define(option, name, UNKNOWN)
    // vue-class-component makes no state of a field that starts as `undefined`.
    else if (member.value && spell(member.value) === 'undefined' && machine.imports.isVue2())
      continue
    else if (member.value) define('data', name, () => typed(later(member.value as Node, name)()))
    else if (decorator)
      define('computed', name, () =>
        machine.silently(() => mappedBy(machine, decorator, name, scope)),
      )
  }

  // `@Component({ computed: mapState(…) })` and `extends Mixins(A, B)`
  const given = ((node as Partial<ClassNode>).decorators ?? []).flatMap(({ expression }) =>
    expression.type === 'CallExpression' ? expression.arguments : [],
  )
  const parents =
    node.superClass?.type === 'CallExpression'
      ? node.superClass.arguments
      : node.superClass
        ? [node.superClass]
        : []
  const mixins = (): Value[] =>
    [...parents, ...given].map((parent) =>
      joinEach(later(parent)(), (atom) => {
        const model = depth < MAX_ANCESTORS ? modelOf(atom) : undefined
        return model ? optionsOfClass(machine, model.node, model.scope, self, depth + 1) : [atom]
      }),
    )
  heap.define(options, 'mixins', () =>
    machine.silently(() => [heap.tuple(node, [...mixins(), [own]])]),
  )
  return [options]
}

/** What a decorator of vuex-class makes of a field, as a ref. */
function mappedBy(
  machine: Machine,
  { expression: node }: TSESTree.Decorator,
  field: string,
  scope: Scope,
): Value {
  const value = machine.evaluate(node, scope)
  const decorator =
    node.type === 'CallExpression'
      ? value
      : machine.call(value, UNDEFINED, NO_ARGUMENTS, { node, scope })
  const member = machine.heap.read(decorator, field)
  return member.every(isRef) ? member : [ref(() => member)]
}
