import fc from 'fast-check'
import { ruleOfMarker } from '../support/case-files.ts'
import { derivations } from './derivations.ts'
import type { Host } from './hosts.ts'
import type { Inputs } from './inputs.ts'
import { layOut, print } from './print.ts'

export interface Program {
  path: Host['path']
  source: string
  /** The same program, with the target of each mutation passed through `probe(place, target)`. */
  probed: string
  caller: string | undefined
  inputs: Inputs
}

/** How both a report and a mutation that hit state are named, so that the two can be compared. */
export const placeOf = (line: number, rule: string | undefined) => `line ${line}: ${rule}`

export function programsIn(hosts: Host[]): fc.Arbitrary<Program> {
  const { takes } = hosts[0]!
  return fc.tuple(fc.constantFrom(...hosts), derivations[takes]).map(([host, derivation]) => {
    const { text, inputs } = print(derivation, takes)
    const lines = layOut(host.wrap(takes === 'body' ? completeBody(text) : text, inputs))
    const source = lines.join('\n').replace(/[«»‹›]/g, '')
    const probed = lines.map((line, index) => addProbes(line, index + 1, host)).join('\n')
    const caller = host.caller?.(text, inputs)
    return {
      path: host.path,
      source,
      probed,
      caller,
      inputs,
      [fc.toStringMethod]: () => `\n${source}\n`,
    }
  })
}

/** Declares and returns `seen`, which gathers values on the way, and guards lines against ASI. */
function completeBody(text: string) {
  const body = text.replace(/^(?=[«‹]*[([])/gm, ';')
  if (!body.includes('seen.')) return body
  return `const seen = []\n${body.replace(/^return (.*)$/gm, 'return [seen, $1]')}`
}

function addProbes(text: string, line: number, host: Host) {
  return text.replace(/[»›]/g, ')').replace(/[«‹]/g, (mark) => {
    const kind = host.marker ?? (mark === '«' ? 'array' : 'write')
    return `probe('${placeOf(line, ruleOfMarker[kind])}', `
  })
}
