import type { Settings } from "../../schema.ts";

const computations = ["createEffect", "createRenderEffect", "createComputed", "createMemo", "onMount"];

/** Functions of libraries that call `useContext`. */
const provided = Object.entries({
  "@solidjs/router": [
    ...["useNavigate", "useLocation", "useParams", "useSearchParams", "useMatch"],
    ...["useBeforeLeave", "useAction", "useSubmission"],
  ],
  "@tanstack/solid-query": ["useQueryClient"],
}).flatMap(([library, names]) => names.map((name) => `${library}#${name}`));

const owner = {
  module: "solid-js",
  label: "an owner",
  advice: "Call it while the component is created, or inside `runWithOwner`.",
  run: ["createRoot", "runWithOwner"],
  lostAtAwait: true,
};

export const solid: Settings = {
  contexts: [
    { ...owner, harm: "it is never disposed", read: computations, leaking: computations },
    { ...owner, harm: "the cleanup never runs", read: "onCleanup", ignored: true },
    {
      ...owner,
      harm: "no provider is found",
      read: ["useContext", ...provided],
      unlessGiven: [{ call: "@tanstack/solid-query#useQueryClient", argument: 0 }],
    },
  ],
  callbacks: [{ module: "solid-js", call: ["batch", "untrack", "on"], runs: "now" }],
};
