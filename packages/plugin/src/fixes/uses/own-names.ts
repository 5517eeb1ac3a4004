// Many stores have `items`. One that only speaks of its own need not be searched for another's.
import { cachedByText } from '../../modules/cache.ts'
import { parse } from '../../modules/parse.ts'
import { declarationsOf, opensScope } from '../../syntax/declarations.ts'
import { type Node, isFunction, lastName } from '../../syntax/nodes.ts'
import { propertyOf } from '../../syntax/parents.ts'
import { walk } from '../../syntax/walk.ts'
import { countWord } from './words.ts'

const MAX_CHARACTERS = 4_000_000

/** Whether each time a file has a word, it is a key in a store or a member of a getter's `state`. */
export function isOnlyOwn(word: string, path: string, text: string): boolean {
  return text.includes('defineStore') && ownNames(path, text).get(word) === countWord(text, word)
}

const ownNames = cachedByText(MAX_CHARACTERS, (path, text) => {
  const counts = new Map<string | undefined, number>()
  const program = parse(path, text)?.program
  if (!program) return counts
  walk(program, (node) => {
    if (node.type !== 'CallExpression' || lastName(node.callee) !== 'defineStore') return true
    const options = node.arguments.at(-1)
    for (const name of options ? namesOfStore(options).map(lastName) : [])
      counts.set(name, (counts.get(name) ?? 0) + 1)
    return false
  })
  return counts
})

function namesOfStore(options: Node): Node[] {
  if (options.type !== 'ObjectExpression') return []
  const names: Node[] = []
  walk(options, (node) => {
    for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
      if (property.type === 'Property' && !property.computed && !property.shorthand)
        names.push(property.key)
    }
    return true
  })
  const getters = propertyOf(options, 'getters')
  for (const getter of getters?.type === 'ObjectExpression' ? getters.properties : []) {
    if (getter.type === 'Property') names.push(...membersOfState(getter.value))
  }
  return names
}

function membersOfState(getter: Node): Node[] {
  const members: Node[] = []
  const [state] = isFunction(getter) ? getter.params : []
  if (state?.type !== 'Identifier') return members
  walk(getter, (node) => {
    const isOfState =
      node.type === 'MemberExpression' &&
      node.object.type === 'Identifier' &&
      node.object.name === state.name
    if (isOfState) members.push(node)
    return node === getter || !opensScope(node) || !declarationsOf(node).has(state.name)
  })
  return members
}
