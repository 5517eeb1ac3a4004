// Turns a derivation into text: picks variables, invents names and hands out inputs.
import type { Derivation } from './derivations.ts'
import { grammar, type Sort, type Variable } from './grammar.ts'
import { inputValues, type InputKind, type Inputs } from './inputs.ts'

type Scope = Partial<Record<Variable, string[]>>

const maxRuns = 60
const tokenPattern = /([$%?])([a-z]\w*)|#|\{(?=\n)|(?<=\n)\}/g
const loopPattern = /\?(?:passes|verdicts)/

/** The text still holds `@member`, `«target»` and `‹target›`. */
export function print(root: Derivation, rootSort: Sort): { text: string; inputs: Inputs } {
  const inputs: Inputs = {}
  const scopes: Scope[] = [{}]
  let runs = 1
  let names = 0

  const inScope = (variable: string) => scopes.flatMap((scope) => scope[variable as Variable] ?? [])

  function fits(text: string, inLoop: boolean) {
    return [...text.matchAll(tokenPattern)].every(([, sigil, word = '']) => {
      if (sigil === '%') return inScope(word).length > 0
      return sigil !== '?' || (!inLoop && runs * inputValues[word as InputKind].length <= maxRuns)
    })
  }

  /** Reserved before the form's parts are printed, since they compete for the same runs. */
  function reserveInput(text: string) {
    const kind = /\?([a-z]+)/.exec(text)?.[1] as InputKind | undefined
    if (!kind) return undefined
    const name = `${kind}${Object.keys(inputs).length + 1}`
    inputs[name] = kind
    runs *= inputValues[kind].length
    return name
  }

  function visit({ form, parts, choice }: Derivation, sort: Sort, inLoop: boolean): string {
    if (!fits(form.text, inLoop)) return grammar[sort][0]!.text
    const input = reserveInput(form.text)
    const name = form.text.includes('#') ? `v${++names}` : ''
    const partsInLoop = inLoop || loopPattern.test(form.text)
    const unprinted = [...parts]
    const text = form.text.replace(tokenPattern, (token, sigil, word) => {
      if (sigil === '$') return visit(unprinted.shift()!, word, partsInLoop)
      if (sigil === '%') return inScope(word)[choice % inScope(word).length]!
      if (sigil === '?') return `@${input}`
      if (token === '#') return name
      if (token === '{') scopes.push({})
      else scopes.pop()
      return token
    })
    for (const [variable, places] of Object.entries(form.declares ?? {})) {
      const known = (scopes.at(-1)![variable as Variable] ??= [])
      known.push(...places.map((place) => place.replace('#', name)))
    }
    return text
  }

  return { text: visit(root, rootSort, false), inputs }
}

/** The lines of `text` that are not empty, indented. */
export function layOut(text: string): string[] {
  const lines = text.split('\n').map((line) => line.trim())
  let depth = 0
  return lines.filter(Boolean).map((line) => {
    if (/^(?:\}|<\/div>)/.test(line)) depth--
    const indented = '  '.repeat(depth) + line
    if (/\{$|^<div/.test(line)) depth++
    return indented
  })
}
