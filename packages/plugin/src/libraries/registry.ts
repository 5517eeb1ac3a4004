// Built-ins and library functions by qualified name, such as `Object.keys` or `lodash.remove`.
import { arrayFunctions } from '../builtins/array.ts'
import { collectionFunctions } from '../builtins/collections.ts'
import { dateFunctions } from '../builtins/date.ts'
import { globalFunctions } from '../builtins/globals.ts'
import { allMethods } from '../builtins/methods.ts'
import type { Signature, Signatures } from '../domain/runtime.ts'
import { type Value, native } from '../domain/values.ts'
import { cloners } from './cloners.ts'
import { immutable } from './immutable.ts'
import { chain } from './lodash-chain.ts'
import { esToolkit, lodash } from './lodash.ts'
import { qualify } from './qualify.ts'
import { ramda } from './ramda.ts'
import { remeda } from './remeda.ts'

export const standardSignatures: Signatures = {
  ...globalFunctions,
  ...arrayFunctions,
  ...collectionFunctions,
  ...dateFunctions,
  ...cloners,
  ...qualify('lodash', { ...lodash, chain: chain(true) }),
  ...qualify('es-toolkit', esToolkit),
  ...qualify('ramda', ramda),
  ...qualify('remeda', remeda),
  lodash: chain(false),
  ...qualify('immutable', immutable),
}

/** Finds a function, or a namespace that leads to one. */
export type Library = (name: string) => Value | undefined

export function createLibrary(signatures: Signatures): Library {
  const members = new Map<string, Value>()
  const add = (name: string, signature?: Signature): void => {
    members.set(name, [
      native({
        name,
        signature,
        get: (key) => members.get(`${name}.${key}`),
        setterOf: (key) => members.get(`${name}.${key}=`) ?? members.get(`${name}.*=`),
      }),
    ])
    addNamespaceOf(name)
  }
  const addNamespaceOf = (name: string): void => {
    const namespace = name.slice(0, Math.max(name.lastIndexOf('.'), 0))
    if (namespace && !members.has(namespace)) add(namespace)
  }

  for (const [name, signature] of Object.entries(signatures)) add(name, signature)
  for (const method of allMethods) {
    if (method.name === undefined || !method.name.startsWith('Array.')) continue
    members.set(method.name, [method])
    addNamespaceOf(method.name)
  }
  return (name) => members.get(name)
}
