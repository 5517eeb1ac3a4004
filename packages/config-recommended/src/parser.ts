import manifest from '../package.json' with { type: 'json' }

export interface ParserOptions {
  ecmaFeatures?: { jsx?: boolean }
  parser?: unknown
}

export interface Parser {
  parseForESLint: (code: string, options?: ParserOptions) => unknown
}

/** ESLint's `--cache` and `--print-config` need a parser to have a name and a version. */
export function defineParser(name: string, parseForESLint: Parser['parseForESLint']) {
  return { meta: { name: `${manifest.name}/${name}`, version: manifest.version }, parseForESLint }
}

export function withJsx(options: ParserOptions | undefined, jsx: boolean): ParserOptions {
  return { ...options, ecmaFeatures: { ...options?.ecmaFeatures, jsx } }
}
