// `npm run build`
import { compile } from "./compile.js";

await compile();
