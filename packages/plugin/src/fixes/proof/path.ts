// The steps from a value down to an array. Those that are not listed here are keys.
import { words } from '../../syntax/collections.ts'

export type Path = readonly string[]

/** An element, or a member under a key that we cannot tell. */
export const ANY = '*'
export const RETURNED = '()'
/** What a function is given: as `this`, as an argument, or as a store's plugin. */
export const THIS = '(this)'
export const argument = (position: number): string => `(${position})`
export const PLUGIN = '(plugin)'
export const WATCHER = '(watcher)'
export const AWAITED = '<promise>'
export const REF = '<ref>'
/** The values of a `Map`, which a loop does not get by themselves. */
export const MAPPED = '<map>'
/** After a key: the member is worked out on each read, as a getter or a prop is. */
export const LIVE = '<live>'
/** The Pinia instance, which has every store. */
export const PINIA = '<pinia>'

/** The members of a store or a component that hold its data again, and those that watch it. */
export const SAME_DATA = words('$state $data $props')
const LEAKS = words('$ $onAction $patch $subscribe $watch _data _s')
const VUEX_LEAKS = words('registerModule replaceState subscribe subscribeAction watch')

export const isVuex = (step = ''): boolean => /^(state|getters|commit|dispatch)$/.test(step)
export const leaks = (key: string, step?: string): boolean =>
  LEAKS.has(key) || (isVuex(step) && VUEX_LEAKS.has(key))
export const isCall = (step = ''): boolean => step.startsWith('(')
export const isGiven = (step = ''): boolean => isCall(step) && step !== RETURNED
export const isMark = (step = ''): boolean => step.startsWith('<')
export const isLive = (path: Path): boolean =>
  path.some((step) => isCall(step) || step === REF || step === LIVE)

export const without = (mark: string, path: Path): Path =>
  path[0] === mark ? without(mark, path.slice(1)) : path
export const promised = (path: Path): Path => [AWAITED, ...without(AWAITED, path)]

/** A key as a step. Of a path in a string, as in `watch`, the first key stands for all. */
export const stepOf = (key = ''): string => /^[a-z_$][\w$/:-]*(?=$|\.)/i.exec(key)?.[0] ?? ANY

/**
 * The path with `to` in place of `from`, if it starts so. In those, `?` stands for a key or for the
 * rest of one, and `(?)` asks for a function. The way back cannot tell a ref from a `value` member.
 */
export function move(path: Path, from: Path, to: Path = [], isBack = false): Path | undefined {
  let [rest, key] = [path, ANY]
  for (const wanted of from) {
    const [step] = rest
    if (isMark(wanted)) {
      if (step === wanted || (isBack && wanted === REF && step === 'value')) rest = rest.slice(1)
    } else if (step === undefined || isMark(step) || isCall(step) !== isCall(wanted)) {
      return undefined
    } else if (wanted !== '(?)') {
      const start = wanted.endsWith('?') ? wanted.slice(0, -1) : undefined
      if (start !== undefined && step.startsWith(start)) key = step.slice(start.length)
      else if (step !== wanted && step !== ANY && wanted !== ANY) return undefined
      rest = without(LIVE, rest.slice(1))
    }
  }
  const named = (step: string): string => (key === ANY ? key : step.slice(0, -1) + key)
  const head = to.filter(
    (step) =>
      step !== '(?)' && !(isMark(step) && ((isBack && step !== AWAITED) || step === rest[0])),
  )
  return [...head.map((step) => (step.endsWith('?') ? named(step) : step)), ...rest]
}
