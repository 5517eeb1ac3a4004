// A copy can give the right result once and never again, if it was taken behind Vue's back.
import { setImmediate } from 'node:timers/promises'
import {
  createRenderer,
  h,
  isReactive,
  isReadonly,
  isRef,
  Suspense,
  type Component,
  type RendererOptions,
} from 'vue'
import type { App } from './app.ts'
import { evaluate } from './observe.ts'

/** Whether a result that is already cached or rendered still follows a later change of state. */
export async function staysReactive(start: () => App): Promise<boolean> {
  const warm = start()
  if (warm.component) return rendersAgain(warm, warm.component)
  await evaluate(warm)
  growArrays(warm)
  const updated = await evaluate(warm)
  const cold = start()
  growArrays(cold)
  return updated === (await evaluate(cold))
}

async function rendersAgain(app: App, component: Component) {
  // Server rendering tracks nothing, so this mounts on a platform whose every node is the same.
  const node = { addEventListener() {} }
  const platform = new Proxy({}, { get: () => () => node }) as RendererOptions
  let triggered = false
  createRenderer(platform)
    .createApp(() => h(Suspense, () => h(component)))
    .use(app.install)
    .mixin({ renderTriggered: () => (triggered = true) })
    .mount(node)
  // An async setup renders only once its promises have settled.
  await setImmediate()
  growArrays(app)
  return triggered
}

/** Repeats the first element of every array in state. */
function growArrays({ witness }: App) {
  const reached = new Set<unknown>(witness.values)
  for (const value of reached) {
    if (isReadonly(value)) continue
    if (isRef(value)) reached.add(value.value)
    if (!isReactive(value)) continue
    const children =
      value instanceof Map || value instanceof Set ? value.values() : Object.values(value as object)
    for (const child of children) reached.add(child)
    if (Array.isArray(value) && value.length > 0) value.push(value[0])
  }
}
