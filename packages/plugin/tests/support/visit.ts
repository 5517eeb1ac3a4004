// Mounts an app and clicks, since a fix can look right until someone uses the page.
import { setImmediate } from 'node:timers/promises'
import { h, Suspense } from 'vue'
import type { App } from './app.ts'
import { createApp, createNode, nodesWithin } from './platform.ts'

export interface Visit {
  /** The page's text at first and, if anything is clickable, after a click on the first such thing. */
  pages: string[]
  error?: unknown
}

export async function visit({ component, witness, install }: App): Promise<Visit> {
  const result: Visit = { pages: [] }
  if (!component) return result
  witness.dismiss()
  const fail = (error: unknown) => (result.error ??= error)
  const root = createNode()
  const readPage = async () => {
    // By then Vue has rendered, also after an async setup.
    await setImmediate()
    const words = nodesWithin(root).flatMap(({ text }) => text.match(/\S+/g) ?? [])
    result.pages.push(words.join(' '))
  }

  const app = createApp(() => h(Suspense, () => h(component))).use(install)
  app.config.errorHandler = fail
  await catchingErrors(fail, async () => {
    app.mount(root)
    await readPage()
    const target = nodesWithin(root).find(({ props }) => props.onClick)
    if (!target) return
    for (const handler of [target.props.onClick].flat() as ((event: Event) => unknown)[])
      await handler(new Event('click'))
    await readPage()
  })
  return result
}

/** How a fix changes a visit, in words. A page that was broken before has nothing to keep. */
export function describeChange(before: Visit, after: Visit): string | undefined {
  if (before.error) return undefined
  if (after.error) return `makes the page throw ${after.error}`
  const step = [0, 1].find((index) => before.pages[index] !== after.pages[index])
  if (step === undefined) return undefined
  const when = step === 0 ? 'at first' : 'after a click'
  return `changes the page ${when} from "${before.pages[step]}" to "${after.pages[step]}"`
}

async function catchingErrors(fail: (error: unknown) => void, run: () => Promise<void>) {
  // Programs with bugs make Vue warn, also where no app's `warnHandler` is asked.
  const { warn, info } = console
  console.warn = console.info = () => {}
  // When updates never settle, Vue rejects promises of its own that `nextTick` does not give out.
  process.on('unhandledRejection', fail)
  await run().catch(fail)
  await setImmediate()
  process.off('unhandledRejection', fail)
  Object.assign(console, { warn, info })
}
