// A page is a small project: a list that a derivation sorts in place, and a component that uses it.
import fc from 'fast-check'
import type { Files } from '../../support/case-files.ts'
import { layOut } from '../print.ts'
import { childFile, componentFile } from './component.ts'
import { handlerOf } from './handler.ts'
import type { Plan } from './plans.ts'
import { composableFile, storeFile } from './store.ts'

export interface Page {
  files: Files
  /** The same files with the copy that a fix would make, whether or not it is safe. */
  copied: Files
  isHarmless: boolean
  reverses: boolean
}

export function pageOf(plan: Plan): Page {
  const handler = handlerOf(plan)
  const texts = Object.entries({
    'store.js': storeFile(plan, handler.action),
    ...(plan.home === 'composable' && { 'useSorted.js': composableFile(plan) }),
    ...(handler.helper && { 'act.js': handler.helper }),
    ...(plan.display === 'child' && { 'Child.vue': childFile(plan) }),
    'App.vue': componentFile(plan, handler),
  })
  const filesWith = (receiver: string): Files =>
    Object.fromEntries(
      texts.map(([path, text]) => [
        path,
        `${layOut(text)
          .join('\n')
          .replace(/«(.*)»/, receiver)}\n`,
      ]),
    )
  const files = filesWith('$1')
  return {
    files,
    copied: filesWith('$1.slice()'),
    isHarmless: plan.isHarmless,
    reverses: plan.mutator === 'reverse()',
    [fc.toStringMethod]: () => `\n${asCase(files)}`,
  }
}

/** In the format of the case files. */
const asCase = (files: Files) =>
  Object.entries(files)
    .map(([path, text]) => `--- ${path}\n${text}`)
    .join('')
