// The functions whose call does something beside state. Of most, nothing else is known.
import { rows } from '../builtins/selectors.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { type Value, native } from '../domain/values.ts'
import type { EffectKind } from '../types.ts'
import { qualify } from './qualify.ts'

export const opaque = (effect?: EffectKind, returns?: Selector): Signature => ({
  isOpaque: true,
  ...(effect && { effect }),
  ...(returns && { returns }),
})

/** Adds an effect to the rows of a table, and a row for each name that has none. */
export function withEffects(
  table: Signatures,
  names: Partial<Record<EffectKind, string>>,
): Signatures {
  const added = (Object.entries(names) as [EffectKind, string][]).flatMap(([effect, list]) =>
    list.split(/\s+/).map((name) => [name, { ...(table[name] ?? opaque()), effect }] as const),
  )
  return { ...table, ...Object.fromEntries(added) }
}

export const method = (name: string, effect: EffectKind): Value => [
  native({ name, signature: opaque(effect) }),
]

export const EMIT = method('emit', 'emit')

/** An object with methods that all have one effect. */
export function objectWith(names: string, effect: EffectKind): Selector {
  const methods = new Map(names.split(' ').map((name) => [name, method(name, effect)]))
  const object = [native({ get: (name) => methods.get(name) })]
  return () => object
}

/** A function that sends a request, as its `verbs` do. Its `makers` give another like it. */
function client(name: string, from: [string, string], verbs: string, makers: string): Signatures {
  const another: Selector = ({ runtime, site }) =>
    runtime.imports.import(...from, site.scope.source)
  const members = { ...rows(verbs, opaque('request')), ...rows(makers, opaque(undefined, another)) }
  return { [name]: opaque('request'), ...qualify(name, members) }
}

const VERBS = 'get post put patch delete head'
const ofetch = (name: string): Signatures => client(name, ['ofetch', 'ofetch'], 'raw', 'create')

export const clients: Signatures = {
  ...client(
    'axios',
    ['axios', 'default'],
    `${VERBS} options request postForm putForm patchForm`,
    'create',
  ),
  ...client('ky', ['ky', 'default'], VERBS, 'create extend'),
  ...ofetch('ofetch.ofetch'),
  ...ofetch('ofetch.$fetch'),
  ...ofetch('$fetch'),
  mitt: opaque(undefined, objectWith('emit', 'emit')),
}

/** A row whose name ends in `=` is for an assignment to that member, and `*` is any member. */
export const PLATFORM_EFFECTS: Partial<Record<EffectKind, string>> = {
  subscription: 'addEventListener setInterval EventSource WebSocket',
  request: 'fetch navigator.sendBeacon',
  emit: 'dispatchEvent',
  navigation: `history.pushState history.replaceState history.back history.forward history.go
    location.assign location.reload location.replace location.href=`,
  storage: 'setItem removeItem clear *='.replace(/\S+/g, 'localStorage.$& sessionStorage.$&'),
}

export const VUE_EFFECTS = {
  subscription: `watch watchEffect watchPostEffect watchSyncEffect onActivated onBeforeMount
    onBeforeUnmount onBeforeUpdate onDeactivated onErrorCaptured onMounted onScopeDispose
    onUnmounted onUpdated`,
  context: 'getCurrentInstance inject provide useAttrs useId useSlots useTemplateRef',
}

export const VUEUSE_EFFECTS = {
  subscription: `asyncComputed computedAsync computedEager computedWithControl controlledComputed
    debouncedRef debouncedWatch eagerComputed ignorableWatch onClickOutside onElementRemoval
    onKeyDown onKeyPressed onKeyStroke onKeyUp onLongPress onStartTyping pausableWatch refDebounced
    refThrottled syncRef syncRefs throttledRef throttledWatch useActiveElement useAnimate useBattery
    useBluetooth useBrowserLocation useCached useClipboard useCloned useColorMode useCssVar
    useCurrentElement useCycleList useDark useDebounce useDebouncedRefHistory useDeviceOrientation
    useDevicePixelRatio useDisplayMedia useDocumentVisibility useDraggable useDropZone
    useElementBounding useElementHover useElementSize useElementVisibility useEventListener
    useEventSource useFavicon useFetch useFileDialog useFileSystemAccess useFocus useFocusWithin
    useFps useFullscreen useIdle useImage useInfiniteScroll useIntersectionObserver useInterval
    useIntervalFn useKeyModifier useLastChanged useLocalStorage useMagicKeys useMediaControls
    useMediaQuery useMounted useMouse useMouseInElement useMousePressed useMutationObserver
    useNavigatorLanguage useNetwork useNow useObjectUrl useOffsetPagination useOnline usePageLeave
    useParallax useParentElement usePermission usePointer usePointerSwipe usePreferredColorScheme
    usePreferredContrast usePreferredDark usePreferredLanguages usePreferredReducedMotion
    usePreferredReducedTransparency usePrevious useRafFn useRefHistory useResizeObserver
    useScreenOrientation useScreenSafeArea useScroll useScrollLock useSessionStorage useStorage
    useStorageAsync useStyleTag useSwipe useTextDirection useTextSelection useTextareaAutosize
    useThrottle useThrottledRefHistory useTimeAgo useTimeAgoIntl useTimestamp useTitle useTransition
    useUrlSearchParams useUserMedia useVirtualList useWakeLock useWebNotification useWebSocket
    useWindowFocus useWindowScroll useWindowSize watchArray watchDebounced watchDeep watchIgnorable
    watchImmediate watchOnce watchPausable watchThrottled watchTriggerable watchWithFilter
    whenever`,
  context: 'computedInject injectLocal',
}

export const integrations = withEffects({}, { subscription: 'useFuse' })
export const i18n = withEffects({}, { context: 'useI18n' })

export const ROUTER_EFFECTS = {
  subscription: 'onBeforeRouteLeave onBeforeRouteUpdate',
  context: 'useLink useRoute useRouter',
}

export const TANSTACK_EFFECTS = {
  subscription: 'useQuery useInfiniteQuery useQueries useMutation useIsFetching useIsMutating',
  context: 'useQueryClient',
}

export const NUXT_EFFECTS = {
  subscription: 'useFetch useLazyFetch useAsyncData useLazyAsyncData',
  navigation: 'navigateTo',
}
