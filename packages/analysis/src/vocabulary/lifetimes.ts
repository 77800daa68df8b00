/* What names suggest about how often a component or an object is made. */

/** Methods that run their callback for each item. */
export const FOR_EACH_ITEM = /^(map|flatMap|forEach)$/;

/** A method that answers each new client. */
export const SERVES_CLIENT =
  /^[_#]?(on|handle|accept)(new|incoming)?(connection|request|socket|client|session|stream|upgrade)$/i;

/** The property of a route that names what it shows. */
export const ROUTE_VIEW = /^(component|Component|element|loadComponent|lazy)$/;

/** An element that declares a route. */
export const ROUTE_ELEMENT = /(Route|\.Screen)$/;

/** A file that a framework shows as a page because of where it is, by its path in its package. */
export const PAGE_FILE =
  /^((src|app)\/)?pages\/(?!_|api\/|.*components\/).*\.(vue|[jt]sx)$|\/\+page\.svelte$|(^|\/)app\/(.*\/)?page\.[jt]sx$/;

/** Frameworks that find their pages by path. */
export const ROUTES_BY_PATH: readonly string[] = ["next", "nuxt", "gatsby", "@sveltejs/kit"];

/** Calls that show the component which they are given, until the user closes it. */
export const OPENS_VIEW = /^(open|show)(Modal|Dialog)?$/;

/** A component that is opened over the page. */
export const OVERLAY = /Modal|Dialog|Popup|Popover|Drawer/;

/** A condition that picks one of several views, as in `tab === "files"`. */
export const CHOOSES_VIEW = /(?<!typeof [\w.]+ ?)(?<![=!])===? ?(["']|[A-Z]\w*\.)/;

/** A call that keeps its argument among others of its sort, which a list of things to dispose does not. */
export const STORES_ITEM = /^(?!.*(dispos|subscriptions|store|stack)).*\.(push|add|set)$/i;

/** A value among an effect's dependencies that is passed in, and yet stays the same. */
export const STABLE_VALUE = /^(set[A-Z]|dispatch$)|[rR]ef$/;

/** A manifest of a package that others import. `main` does not show that, since `npm init` writes one. */
export const HAS_ENTRY = /"(exports|module|types|typings|files)"\s*:/;

/** A manifest of a package that is run, and not imported. */
export const IS_PROGRAM = /"private"\s*:\s*true|"(bin|activationEvents|contributes|start|electron)"\s*:/;
