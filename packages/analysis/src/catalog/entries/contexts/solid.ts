import type { Settings } from "../../schema.ts";

const computations = ["createEffect", "createRenderEffect", "createComputed", "createMemo", "onMount"];
const router = ["useNavigate", "useLocation", "useParams", "useSearchParams", "useMatch"];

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
    { ...owner, harm: "the cleanup never runs", read: "onCleanup" },
    { ...owner, harm: "no provider is found", read: ["useContext", ...router.map((it) => `@solidjs/router#${it}`)] },
  ],
  callbacks: [{ module: "solid-js", call: ["batch", "untrack", "on"], runs: "now" }],
};
