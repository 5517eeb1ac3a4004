// Renames the variables, parameters and functions that a script keeps to itself.
import type { Rule, Scope, SourceCode } from 'eslint'
import type { AST as Vue } from 'vue-eslint-parser'
import type { Edit } from './rewrite.ts'

/** Gives another name for each number. */
type Naming = (index: number) => string

const like =
  (name: string): Naming =>
  (index) =>
    index === 0 ? name : `v${index}${name[0]!.toUpperCase()}${name.slice(1)}`

export const NAMINGS: Record<string, Naming> = {
  neutral: (index) => `v${index}`,
  useX: (index) => `useX${index}`,
  router: like('router'),
  store: like('store'),
  copy: like('copy'),
}

/** The names by which an object is taken to hold getters, or a function to be a component. */
const MEANINGFUL = /^getters$|Getters$|^[A-Z][a-z]/

export const rename =
  (naming: Naming) =>
  (source: SourceCode): Edit[] => {
    const taken = new Set(source.text.match(/[\w$]+/g))
    let count = 0
    const nextName = (): string => {
      const name = naming(count++)
      return taken.has(name) ? nextName() : name
    }
    return source.scopeManager.scopes
      .flatMap(({ variables }) => variables)
      .filter((variable) => isPrivate(variable, source) && !MEANINGFUL.test(variable.name))
      .reverse()
      .flatMap((variable) => {
        const name = nextName()
        const mentions = mentionsOf(variable)
        // A shorthand's key and value may be two nodes in one place.
        const byStart = new Map(mentions.map((node) => [node.range![0], node]))
        return [...byStart].map(([start, node]) => ({
          range: [start, start + variable.name.length],
          text: isShorthand(node) ? `${variable.name}: ${name}` : name,
        }))
      })
  }

function mentionsOf({ identifiers, references }: Scope.Variable) {
  const all = [...identifiers, ...references.map(({ identifier }) => identifier)]
  return all as Rule.Node[]
}

function isPrivate(variable: Scope.Variable, { ast, text }: SourceCode): boolean {
  const { defs, name, scope } = variable
  const { templateBody } = ast as unknown as Vue.ESLintProgram
  const inTemplate = templateBody && text.slice(...templateBody.range).match(/[\w$]+/g)
  return (
    name !== 'this' &&
    defs.length > 0 &&
    defs.every(({ type }) => /^(?:Variable|Parameter|FunctionName|CatchClause)$/.test(type)) &&
    !(scope.type === 'module' && (inTemplate?.includes(name) || defs.some(isExported))) &&
    !mentionsOf(variable).some(({ parent }) =>
      /^(?:ExportSpecifier|TSParameterProperty)$/.test(parent!.type),
    )
  )
}

function isExported({ node, parent }: Scope.Definition): boolean {
  return ((parent ?? node) as Rule.Node).parent!.type === 'ExportNamedDeclaration'
}

function isShorthand(node: Rule.Node): boolean {
  const { parent } = node
  if (parent?.type === 'AssignmentPattern' && parent.left === node) return isShorthand(parent)
  return parent?.type === 'Property' && parent.shorthand
}
