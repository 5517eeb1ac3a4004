interface Services {
  getDocumentFragment: () => unknown
}

/**
 * Adds the parser service `hostReadsTemplateComments`.
 *
 * ESLint ignores `<!-- eslint-disable -->`. eslint-plugin-vue implements it in a rule that calls
 * `getDocumentFragment` as it starts. Our rules honour those comments only when nobody has made
 * that call, or eslint-plugin-vue would call a needed comment unused.
 */
export function watchTemplateComments(
  services: Services,
): Services & { hostReadsTemplateComments: () => boolean } {
  let called = false
  return {
    ...services,
    getDocumentFragment() {
      called = true
      return services.getDocumentFragment()
    },
    hostReadsTemplateComments: () => called,
  }
}
