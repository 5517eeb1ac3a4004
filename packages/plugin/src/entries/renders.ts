// The entries of components, apart from calls of `computed` and the template.
import type { TSESTree } from '@typescript-eslint/utils'
import { type Closure, OUTSIDE } from '../domain/values.ts'
import { isClassComponent } from '../libraries/class-component.ts'
import { ELEMENT_MAKERS } from '../libraries/packages.ts'
import { once } from '../syntax/collections.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { definesComponent, isComponentName } from '../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  isFunction,
  isMinified,
  keyName,
  lastName,
  unwrap,
} from '../syntax/nodes.ts'
import { callGiven, enclosingFunction, nameOf, parentOf, propertyOf } from '../syntax/parents.ts'
import { resultsOf, someNode } from '../syntax/walk.ts'
import { getterIn, isPlainlyHarmless } from './computeds.ts'
import { anyProps, contextIn } from './contexts.ts'
import { type Entry, callEntry } from './entry.ts'
import type { SourceFile } from './file.ts'

interface Definition {
  readonly kind: 'computed' | 'render'
  readonly name: string | undefined
  readonly node: Node
  /** The component, for a function that is declared apart from it. */
  readonly options?: Node
  /** It is a functional component, which is given its props. */
  readonly isFunctional?: true
}

export function renderEntries(file: SourceFile): Entry[] {
  const { candidates } = file
  const elements = [...candidates.elements, ...candidates.calls('element')]
  const { classes, components } = candidates
  if (
    elements.length + components.length + classes.length + candidates.calls('component').length ===
    0
  )
    return []
  const definitions: Definition[] = [
    ...classes
      .filter(({ parent }) => isClassComponent(parent, file.source))
      .flatMap(definitionsInClass),
    ...components.flatMap((options) => definitionsIn(options, file)),
    ...candidates.calls('component').flatMap(({ arguments: [setup] }) => returnedRenders(setup)),
    ...functionalComponents(elements).map((node) => ({
      kind: 'render' as const,
      name: nameOf(node),
      node,
      isFunctional: true as const,
    })),
  ]
  const covered = new Set<Node>()
  // Any function of a bundle may be named like a component, and call something named `h`.
  const isBundle = once(() => isMinified(file.source))
  return definitions.flatMap((definition) => {
    const { node } = definition
    if ((definition.kind === 'render' && isBundle()) || isPlainlyHarmless(file, node)) return []
    const closure = isFunction(node) ? file.closureOf(node) : getterIn(file, file.valueOf(node))
    if (!closure || covered.has(closure.node)) return []
    covered.add(closure.node)
    return entryOf(file, closure, definition) ?? []
  })
}

function entryOf(
  file: SourceFile,
  closure: Closure,
  { kind, name, node: definition, options, isFunctional }: Definition,
): Entry | undefined {
  const isOwn = closure.scope.source === file.source
  const self = options && [file.instanceOf(options)]
  const context = (isOwn ? file.contextOf(closure.node) : undefined) ?? {
    self,
    args: isFunctional
      ? { values: [anyProps(file), contextIn(file)], rest: OUTSIDE }
      : self && { values: [self] },
  }
  if (!file.screen.functionMayAct(closure, context)) return undefined
  const node = isOwn ? closure.node : definition
  const run = (): void =>
    file.machine.observe(callEntry(file, closure, context, file.siteOf(node)), 'deep')
  return { kind, name, node, run }
}

function definitionsIn(options: TSESTree.ObjectExpression, file: SourceFile): Definition[] {
  const render = propertyOf(options, 'render')
  const renders = [
    ...(render ? [{ kind: 'render' as const, name: 'render', node: render, options }] : []),
    ...returnedRenders(declaredValue(propertyOf(options, 'setup'), file)),
  ]
  // Plugins and canvas layers have a `setup` or a `render` too.
  const isCertain =
    definesComponent(callGiven(options)) ||
    (file.source.path.endsWith('.vue') && parentOf(options)?.type === 'ExportDefaultDeclaration')
  return [
    ...computedsIn(declaredValue(propertyOf(options, 'computed'), file)).map((definition) => ({
      ...definition,
      options,
    })),
    ...renders.filter(
      ({ node }) => isCertain || someNode(isFunction(node) ? node : options, isElement),
    ),
  ]
}

function definitionsInClass({ body }: TSESTree.ClassBody): Definition[] {
  return body.flatMap((member) => {
    if (member.type !== 'MethodDefinition' || member.static) return []
    const name = keyName(member.key, member.computed)
    const kind = member.kind === 'get' ? 'computed' : name === 'render' ? name : undefined
    return kind ? { kind, name, node: member.value } : []
  })
}

/** What a variable at the top of the file is declared as, and any other node as it is. */
function declaredValue(node: Node | undefined, { source }: SourceFile): Node | undefined {
  const declaration =
    node?.type === 'Identifier' ? declarationsOf(source.program).get(node.name) : undefined
  if (declaration?.kind === 'function') return declaration.node
  return (declaration?.kind === 'variable' ? declaration.node.init : undefined) ?? node
}

/** The members of the `computed` option, with the functions given to `mapState` there. */
function computedsIn(value: Node | undefined): Definition[] {
  const node = value && unwrap(value)
  if (node?.type === 'CallExpression') return node.arguments.flatMap(computedsIn)
  if (node?.type !== 'ObjectExpression') return []
  return node.properties.flatMap((property) => {
    if (property.type === 'SpreadElement') return computedsIn(property.argument)
    return property.value.type === 'Literal'
      ? []
      : { kind: 'computed', name: keyName(property.key, property.computed), node: property.value }
  })
}

function returnedRenders(setup: Node | undefined): Definition[] {
  if (!setup || !isFunction(setup)) return []
  const results = resultsOf(setup.body).map(unwrap)
  return results
    .filter((node) => isFunction(node) || node.type === 'Identifier')
    .map((node) => ({ kind: 'render', name: undefined, node }))
}

/** Functions that return an element, and are named or exported as components. */
function functionalComponents(elements: readonly Node[]): FunctionNode[] {
  const found = new Set<FunctionNode>()
  for (const element of elements) {
    let node = enclosingFunction(element)
    while (node && callGiven(node) && !definesComponent(callGiven(node)))
      node = enclosingFunction(node)
    if (node) found.add(node)
  }
  return [...found].filter((node) => {
    const name = nameOf(node)
    const isComponent =
      name === undefined
        ? parentOf(node)?.type === 'ExportDefaultDeclaration'
        : isComponentName(name)
    return isComponent && resultsOf(node.body).some(givesElement)
  })
}

const isElement = (node: Node): boolean =>
  node.type === 'JSXElement' ||
  node.type === 'JSXFragment' ||
  (node.type === 'CallExpression' &&
    (ELEMENT_MAKERS.has(lastName(node.callee)) || lastName(node.callee) === 'createElement'))

function givesElement(result: Node): boolean {
  const handsOn = (node: Node): boolean =>
    node.type === 'CallExpression'
      ? lastName(node.callee) === 'map'
      : node.type !== 'ObjectExpression' && (!isFunction(node) || callGiven(node) !== undefined)
  return someNode(result, isElement, handsOn)
}
