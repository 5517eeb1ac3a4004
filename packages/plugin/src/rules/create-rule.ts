import type { TSESLint } from '@typescript-eslint/utils'
import type { RuleName, RuleOptions } from '../types.ts'

interface Docs {
  /** Whether the presets turn the rule on. */
  recommended: boolean
  /** Whether only the strict presets do. */
  strict?: boolean
}

export type Rule<
  MessageId extends string,
  Options extends readonly unknown[],
> = TSESLint.RuleModule<MessageId, Options, Docs>

interface Definition<Name, MessageId extends string, Options extends readonly unknown[]> {
  readonly name: Name
  readonly meta: Rule<MessageId, Options>['meta'] & {
    docs: TSESLint.RuleMetaDataDocs & Docs
  }
  readonly create: (
    context: TSESLint.RuleContext<MessageId, Options>,
    options: Required<Options[0] & object>,
  ) => TSESLint.RuleListener
}

/** Links a rule to its page, which ships in the package, and fills in the default options. */
export function createRule<Name extends RuleName, MessageId extends string>({
  name,
  meta,
  create,
}: Definition<Name, MessageId, RuleOptions[Name]>): Rule<MessageId, RuleOptions[Name]> {
  return {
    meta: {
      ...meta,
      docs: { ...meta.docs, url: new URL(`../docs/rules/${name}.md`, import.meta.url).href },
    },
    // ESLint 8 does not know `meta.defaultOptions`.
    create: (context) =>
      create(context, { ...meta.defaultOptions?.[0], ...context.options[0] } as Required<
        RuleOptions[Name][0] & object
      >),
  }
}
