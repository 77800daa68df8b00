import type { Settings } from "../../schema.ts";

const interop = (name: string): string => `@angular/core/rxjs-interop#${name}`;
const afterRender = ["afterNextRender", "afterEveryRender", "afterRender", "afterRenderEffect"];
const optionsSecond = [
  ...["effect", ...afterRender, interop("toObservable"), "@angular/common/http#httpResource"],
  ...["@ngrx/signals/rxjs-interop#rxMethod", "@ngrx/signals#signalMethod"],
];
const optionsFirst = ["resource", interop("rxResource")];
const injectorFirst = [interop("takeUntilDestroyed"), interop("pendingUntilEvent")];

const hooks = ["writeValue", "registerOnChange", "registerOnTouched", "setDisabledState"];

const operators = [
  ...["map", "tap", "filter", "switchMap", "mergeMap", "concatMap", "exhaustMap", "catchError", "finalize", "scan"],
  ...["reduce", "expand", "takeWhile", "skipWhile", "delayWhen", "retryWhen", "distinctUntilChanged", "first"],
];

export const angular: Settings = {
  contexts: [
    {
      module: "@angular/core",
      label: "the injection context",
      harm: "it throws NG0203",
      advice: "Move it to a field or the constructor, or give it the injector.",
      read: [
        ...["inject", "assertInInjectionContext", interop("toSignal"), interop("outputFromObservable")],
        ...[...optionsSecond, ...optionsFirst, ...injectorFirst, "@ngrx/signals#watchState"],
      ],
      unlessGiven: [
        { call: optionsSecond, argument: 1, option: "injector" },
        { call: optionsFirst, argument: 0, option: "injector" },
        { call: interop("toSignal"), argument: 1, option: ["injector", "manualCleanup"] },
        { call: "@ngrx/signals#watchState", argument: 2, option: "injector" },
        { call: injectorFirst, argument: 0 },
      ],
      readPrefix: "inject",
      run: "runInInjectionContext",
      lostAtAwait: true,
    },
  ],
  callbacks: [
    { module: "@angular/core", call: ["untracked", "NgZone.run", "NgZone.runOutsideAngular"], runs: "now" },
    { module: "@angular/core", call: ["effect", ...afterRender, "DestroyRef.onDestroy"], runs: "event" },
    {
      module: "@angular/core",
      call: afterRender,
      option: ["earlyRead", "write", "mixedReadWrite", "read"],
      runs: "event",
    },
    { module: "@angular/core", call: ["computed", "linkedSignal"], runs: "lazy" },
    { module: "@angular/core", call: "linkedSignal", option: ["source", "computation"], runs: "lazy" },
    { module: "@angular/core", call: optionsFirst, option: ["params", "request"], runs: "lazy" },
    { module: "@angular/common/http", call: "httpResource", argument: 0, runs: "lazy" },
    { module: "@angular/core", call: optionsFirst, option: ["loader", "stream"], runs: "event" },
    { module: "@angular/core", call: ["HostListener", "Input", "ViewChild", "ContentChild"], runs: "event" },
    { module: "@angular/core", call: ["Component", "Directive", "Injectable"], methods: hooks, runs: "event" },
    { module: "@angular/core", call: ["Component", "Directive"], methods: "*", runs: "event" },
    { module: "@angular/core", call: "Injectable", methods: "handleError", runs: "event" },
    { module: "@angular/core", call: "Pipe", methods: "transform", runs: "event" },
    { module: "@ngrx/signals", call: "withHooks", option: "onDestroy", runs: "event" },
    { module: ["rxjs", "rxjs/operators"], call: operators, runs: "event" },
    { module: ["rxjs", "rxjs/operators"], call: "tap", option: ["next", "error", "complete"], runs: "event" },
  ],
};
