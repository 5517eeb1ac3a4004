import type { Signatures } from '../domain/runtime.ts'

export function qualify(namespace: string, signatures: Signatures): Signatures {
  return Object.fromEntries(
    Object.entries(signatures).map(([name, row]) => [`${namespace}.${name}`, row]),
  )
}
