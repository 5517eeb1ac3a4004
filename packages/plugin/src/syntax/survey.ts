// The variables, writes and calls in a piece of code, from one walk over it.
import { boundNames } from './declarations.ts'
import { type Node, isFunction, unwrap } from './nodes.ts'
import { walk } from './walk.ts'

interface Local {
  readonly value: Node
  readonly block: Node
}

export interface Survey {
  /** The names that the code declares or assigns, with the value of each that has only one. */
  readonly locals: Map<string, Local | undefined>
  /** The objects whose members it sets. */
  readonly written: Node[]
  readonly calls: { callee: Node; args: readonly Node[] }[]
}

export function survey(root: Node): Survey {
  const found: Survey = { locals: new Map(), written: [], calls: [] }
  const { calls, locals, written } = found
  const values = new Map<Node, Node>()
  const bind = (pattern: Node | null, local?: Local): void => {
    for (const name of boundNames(pattern)) locals.set(name, locals.has(name) ? undefined : local)
  }
  const write = (target: Node): void => {
    const node = unwrap(target)
    if (node.type === 'MemberExpression') written.push(node.object)
    else if (node.type !== 'Identifier') written.push(node)
    // In a template, assigning to a name writes to a ref.
    else if (isFunction(root)) bind(node)
    else written.push(node)
  }

  walk(root, (node) => {
    switch (node.type) {
      case 'BlockStatement':
        for (const statement of node.body) {
          if (statement.type === 'FunctionDeclaration')
            bind(statement.id, { value: statement, block: node })
          if (statement.type === 'VariableDeclaration')
            for (const declarator of statement.declarations) values.set(declarator, node)
        }
        break
      case 'VariableDeclarator': {
        const block = values.get(node)
        bind(
          node.id,
          block && node.init && node.id.type === 'Identifier'
            ? { value: node.init, block }
            : undefined,
        )
        break
      }
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        for (const parameter of node.params) bind(parameter)
        break
      case 'CatchClause':
        bind(node.param)
        break
      case 'ClassDeclaration':
        bind(node.id)
        break
      case 'AssignmentExpression':
        write(node.left)
        break
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.left.type !== 'VariableDeclaration') write(node.left)
        break
      case 'UpdateExpression':
        write(node.argument)
        break
      case 'UnaryExpression':
        if (node.operator === 'delete') write(node.argument)
        break
      case 'CallExpression':
      case 'NewExpression':
        calls.push({ callee: unwrap(node.callee), args: node.arguments })
        break
      case 'TaggedTemplateExpression':
        calls.push({ callee: unwrap(node.tag), args: [] })
        break
      default:
    }
    return true
  })
  return found
}
