/* What names suggest about objects, components and effects, and about their ends. A new framework is a new entry. */

/** Methods that a framework calls when it mounts a component. */
export const MOUNT_METHOD =
  /^(component(Did|Will)Mount|ng(OnInit|AfterViewInit|AfterContentInit)|connectedCallback|firstUpdated|hostConnected|mounted|beforeMount|didInsertElement)$/;

/** Methods that a framework calls when it removes a component. */
export const UNMOUNT_METHOD =
  /^(componentWillUnmount|ngOnDestroy|disconnectedCallback|hostDisconnected|beforeUnmount|unmounted|beforeDestroy|destroyed|deactivated|beforeRouteLeave|willDestroy(Element)?)$/;

/** The unmount method that goes with a mount method or a decorator, for a component that has none. */
export const UNMOUNT_METHOD_FOR: readonly (readonly [RegExp, string])[] = [
  [/^component/, "componentWillUnmount"],
  [/^(connectedCallback|firstUpdated|customElement)$/, "disconnectedCallback"],
  [/^(mounted|beforeMount|created)$/, "beforeUnmount"],
  // Vue's class components have a decorator of the same name.
  [/^(ng[A-Z]|Component$|Directive$)/, "ngOnDestroy"],
];

/** What a message calls Vue's unmount methods in a project that is on Vue 2. */
export const VUE_2_NAMES: ReadonlyMap<string, string> = new Map([
  ["`beforeUnmount`", "`beforeDestroy`"],
  ["`unmounted`", "`destroyed`"],
]);

/** Decorators of a class that is a component. */
export const COMPONENT_DECORATOR = /^(Component|Directive|customElement)$/;

/** Decorators of a class that has one instance, unless it is configured otherwise. */
export const SINGLETON_DECORATOR = /^(Injectable|injectable|[sS]ingleton|Service|Controller|Module|NgModule)$/;

/** Methods that are only called when the whole program ends. */
export const SHUTDOWN_METHOD = /^(onModuleDestroy|(on|before)ApplicationShutdown|deactivate)$/;

/** Methods after which an object is not used again. */
export const FINAL_METHOD =
  /^(\[Symbol\.(asyncD|d)ispose\]|[_#]?(on|do)?([dD]ispose|[dD]estroy)(Async|Internal|Core)?|asyncDispose|[tT]ear[dD]own|uninstall|unmount|onunload|onRemove|onModuleDestroy|(on|before)ApplicationShutdown)$/;

/** Methods that end an object's work if they release something. Those of a dialog or a player often do not. */
export const STOPPING_METHOD =
  /^[_#]?(on|do)?(close|stop|shutdown|disconnect|terminate|clean_?up|end|kill|deactivate|detach|unload|free|deinit|uninit(ialize)?|unbind)(Async)?$/i;

/** Methods that begin an object's work. */
export const STARTING_METHOD =
  /^[_#]?(constructor|init(ialize)?|start|setup|install|activate|attach|connect|open|mount|created|onCreate|onload|onAdd|onModuleInit)(Async)?$/;

/** Calls that take an object's work up again. */
export const RESTARTS = /^[_#]?(do|try|attempt)?(re)?(start|connect|subscribe)$|^[_#]?re(open|try)$/i;

/** A word in the name of a call, or of an event, which says that a callback runs at the end. */
export const AT_THE_END =
  /dispos|destroy|clos(e|ing)|clean_?up|tear_?down|unmount|shutdown|disconnect|abort|cancel|exit|stop|defer|finali[sz]|unload|terminat|unsub|\bend\b|\bfinish\b|\bregister\b|_register\b|subscriptions?\b/i;

/** A function that runs its callback as an effect, and how that gives its cleanup. */
export interface EffectSpelling {
  readonly name: RegExp;
  /** The callback returns the cleanup, or hands it to its last parameter or to an unmount hook. */
  readonly cleanup: "returned" | "registered";
}

export const EFFECTS: readonly EffectSpelling[] = [
  // React and Preact, and the hooks that are named after theirs
  { name: /^use(?!Async)\w*Effect(Once)?$/, cleanup: "returned" },
  // Svelte. Solid's `onMount` registers its cleanup, which counts for any effect.
  { name: /^(onMount|\$effect)$/, cleanup: "returned" },
  // Vue and Solid
  { name: /^(watch(Post|Sync)?Effect|create(Render)?Effect)$/, cleanup: "registered" },
];

/** Functions whose callback runs when the component that calls them is mounted. */
export const MOUNT_HOOK = /^(onMounted|onBeforeMount|onActivated|tryOnMounted|onMount|useMount)$/;

/** Functions whose callback runs when the component or effect that calls them ends. */
export const UNMOUNT_HOOK =
  /^((tryOn|on)(Unmounted|BeforeUnmount|ScopeDispose)|onDeactivated|onDestroy|onCleanup|onWatcherCleanup|onInvalidate|useUnmount|useWillUnmount|onBeforeRouteLeave)$/;

/** Hooks that keep a value for as long as their component lives. */
export const KEEPS_FOR_COMPONENT =
  /^(useMemo|useCallback|useState|useRef|useConst(ant)?|ref|shallowRef|markRaw|\$state)$/;

/** Hooks that only a React or Preact component calls. */
export const RENDER_HOOK = /^use(State|Ref|Memo|Callback|(Layout)?Effect)$/;

/** Files whose top level is a component's set-up. */
export const COMPONENT_FILE = /\.(vue|svelte)$/;

/** A component that is mounted once, around everything else. */
export const ROOT_COMPONENT =
  /^(_?app|root|main|\+?layout)(Component|Layout|Root|Shell|Wrapper|Container)?$|(App|Root)Component$|Providers?$/i;

/** Globals that outlive every object. */
export const LASTING_GLOBAL =
  /^(window|document|process|navigator|visualViewport|screen|chrome|browser|matchMedia|speechSynthesis)$/;

/** Calls that find something which others share. */
export const FINDS_SHARED =
  /^(inject|use\w*(Context|Store|Router|Client|Socket|Service|Bus|Emitter|Events?|App|Navigation|Editor|Api|Map)|getContext|getInstance|instance|matchMedia|require)$/;

/** Calls that wrap or filter what they are given, or called on, and stand for it. */
export const STANDS_FOR_SOURCE = /^(\$|jQuery|fromEvent|pipe|asObservable|select)$/;

/** Parts of a component that go when it does. */
export const OWN_PART =
  /^(\$el|\$refs|el|elem|element|\w*(Element|El|Ref)|ref|current|shadowRoot|renderRoot|valueChanges|statusChanges|(activated)?[rR]oute)$/;

/** Operators after which a stream ends by itself. */
export const COMPLETES_STREAM = /^(take|first|until|timeout$)|[dD]estroy|[uU]ntil/;

/** Functions that give a stream which never ends. */
export const ENDLESS_STREAM = /^interval$/;

/** Events that come once, soon after the listener is added. */
export const EARLY_EVENT = /^"(load|DOMContentLoaded|ready)"$/;

/** A flag that says whether an owner is still at work. */
export const SAYS_ENDED =
  /dispos|destroy|clos(ed|ing)|stopp|mounted|abort|cancel|running|active|alive|isConnected|shut/i;

/** A parent class that gives its children a `dispose`. */
export const DISPOSABLE_BASE = /Disposable$/;

/** A class or a factory whose name says that what it makes needs a release. */
export const MAKES_HOLDER =
  /Disposable(Store|Map)?$|(Pool|Socket|Worker|Watcher|Subscription|Connection|Server|Consumer|Producer|Terminal)$|^create(Inflate|Deflate|Gzip|Gunzip)/;

/** Functions that give a function with a timer of its own. */
export const DELAYS_CALLS = /^(debounce|throttle)/;

/** Methods of which one call shows that an object has to be released. */
export const SHOWS_NEED_OF_RELEASE = /^(close|dispose|destroy|terminate|disconnect|unsubscribe|shutdown)$/;

/** A call that takes over the release of its argument, besides those that store or release it. */
export const TAKES_OVER = /dispos|^from$|provide|clean/i;

/** A wait that is over before anything can end an owner. */
export const BRIEF_WAIT = /^(\$?nextTick|tick|resolve)$/;

/** A component that stays on the screen, or behind it, whichever page is shown. */
export const PART_OF_SHELL =
  /((app|nav|site|main)header|navbar|sidenav|(title|top|status)bar|toaster|announcer|analytics|telemetry|notifications?|updater?|manager)$/i;

/** Calls that may give a subscription, if the code goes on to treat their result as one. */
export const GIVES_SUBSCRIPTION = /^((on|register|subscribe|watch|listen|observe)([A-Z]\w*)?|add\w*Listener)$/;

/** The property in which a ref holds its value. */
export const HOLDS_REF = /^(current|value)$/;

/** Hooks that take a list of what they depend on. */
export const TAKES_DEPENDENCIES = /^use[A-Z]/;

/** A method that lends what it returns. */
export const ACCESSOR = /^(get|ensure|_|#)/;

/** A teardown's parameter that says why or how, and not what is to be closed. */
export const SAYS_HOW_TO_END = /^_|^e$|err|reason|cause|force|code|cb|callback|done|opt/i;

/** A static member that holds a class's only instance. */
export const SOLE_INSTANCE = /^static [_#]?(get)?(instance|singleton)$/i;

/** Calls by which a teardown tells other code that it has run. */
export const SIGNALS_END = /^(abort|cancel|next|set|clear)$/;

/** Methods that end their object, besides those that only stop it. */
export const ENDS_OBJECT = /^(destroy|dispose|remove|abort|complete)$/;

/** Members that a framework gives a component from outside. */
export const GIVEN_MEMBER = /^(props|context|\$(root|store|bus|router))$/;

/** Functions that go through every field of their argument. */
export const VISITS_FIELDS = /^(keys|values|entries)$|dispos/i;

/** A timer that gathers calls, and so is short. */
export const GATHERS_CALLS = /debounce|throttle/i;

/** A method that is not for the object's users to call. */
export const INTERNAL_METHOD = /^([_#]|on[A-Z]|do[A-Z])/;

/** A teardown that users of a class do call, where one named `teardown` in a base class may be there for form's sake. */
export const CALLED_TEARDOWN = /dispose|close|disconnect|destroy/i;

/** A class that stands for the whole program. */
export const ROOT_OBJECT = /^(App|Application|Extension(Manager)?)$/;

/** The streams of Angular's `ActivatedRoute`, which go when the route's component does. */
export const ROUTE_STREAM = /route\.(data|params|paramMap|queryParams|queryParamMap|fragment|url)$/i;

/** The event by which a socket, a request, a window or a panel says that it has gone. */
export const CLOSING_EVENT = /^(close|closed|disconnect|destroyed|onDid(Dispose|Close))$/;

/** The event by which a server hands over each new client. */
export const NEW_CONNECTION = /^connection$/;

/** Collections that do nothing for what they hold, unless they are told to. */
export const PLAIN_COLLECTION = /^(Map|Set|Array|Subscription)$/;
export const EMPTIES_COLLECTION = /^clear$/;

/** A method that is meant to end its object, even where it is not seen to release anything. */
export const MEANT_AS_END = /^(close|shutdown|clean[uU]p|terminate|disconnect|stop)$/;

/** An emitter whose name says that many listen to it. */
export const SHARED_EMITTER =
  /(bus|emitter|events?|store|service|manager|registry|hub|dispatcher|client|app|player|editor|model|router|provider|engine|room)_?\$?$/i;

/** A hook that finds something, and does not make it. */
export const FINDING_HOOK = /^use(?!Ref$|State$|Memo$|Const|Template)[A-Z]/;

/** A flag that holds until its component is removed. */
export const SAYS_MOUNTED = /(^|\.)[_#]?(is)?mounted(Ref)?(\.(current|value))?$/i;
