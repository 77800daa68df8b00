export { isDisposableType, showsDisposer } from "@scopewise/analysis";
