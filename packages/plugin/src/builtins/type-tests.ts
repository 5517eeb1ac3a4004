import type { TypeTest } from '../domain/runtime.ts'

// By name alone: whichever library or project defines `isArray`, it means the same.
const TYPE_TESTS = new Map<string, TypeTest>(
  Object.entries({
    isArray: 'array',
    isObject: 'object',
    isObjectLike: 'object',
    isPlainObject: 'plain-object',
    isPrimitive: 'primitive',
    isNil: 'nullish',
    isNullish: 'nullish',
    isDate: 'leaf',
    isRegExp: 'leaf',
    isProxy: 'proxy',
    isReactive: 'proxy',
    isRef: 'ref',
  } as const),
)

/** What a predicate of this name says of its argument when it holds. */
export function typeTestNamed(name: string | undefined): TypeTest | undefined {
  return TYPE_TESTS.get(name ?? '')
}
