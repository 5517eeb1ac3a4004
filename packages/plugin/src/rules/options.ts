import type { JSONSchema } from '@typescript-eslint/utils'
import type { FixOptions, FixStyle } from '../types.ts'

type Properties = Record<string, JSONSchema.JSONSchema4>

export const allowing = (what: string): Properties => ({
  allow: {
    description: `Names of functions and actions whose ${what} are accepted.`,
    type: 'array',
    items: { type: 'string' },
    uniqueItems: true,
  },
})

export const ALLOW = allowing('writes')

export const FIX: Properties = {
  enableFix: { description: 'Fix with `--fix` where the result stays the same.', type: 'boolean' },
  fixStyle: {
    description: 'How a fix or a suggestion copies an array.',
    type: 'string',
    enum: ['slice', 'spread', 'copying-method', 'structuredClone'] satisfies FixStyle[],
  },
}

export const FIX_DEFAULTS: Required<FixOptions> = { enableFix: false, fixStyle: 'slice' }
