import type { ResourceEntry, Settings } from "../../schema.ts";
import { byHand, promised } from "./shapes.ts";

const tensorflow = ["", "-core", "-node"].map((flavour) => `@tensorflow/tfjs${flavour}`);
const withModels = tensorflow.filter((module) => !module.endsWith("-core"));

/** Names that arrays and strings have too are left out, since each would make every such call worth resolving. */
const TENSOR_MAKERS = [
  ...["tensor", "tensor1d", "tensor2d", "tensor3d", "tensor4d", "scalar", "zeros", "ones", "randomNormal"],
  ...["randomUniform", "oneHot", "browser.fromPixels", "image.resizeBilinear", "image.cropAndResize"],
];
const TENSOR_OPERATIONS = [
  "expandDims",
  "squeeze",
  "reshape",
  "transpose",
  "matMul",
  "softmax",
  "argMax",
  "div",
  "mul",
];

const tensor = {
  type: "Tensor",
  async: false,
  label: "tensor",
  ...byHand,
  release: "dispose",
  releasedBy: "dispose",
  takenOverBy: ["keep", "variable"],
  sweptBy: ["tidy", "startScope"],
  asyncMethods: ["data", "array"],
  dataMembers: ["data", "dataSync", "array", "arraySync", "shape", "size", "dtype", "rank"],
} satisfies Partial<ResourceEntry>;

const sample = {
  label: "sample",
  harm: "its frame stays taken, which can stall a decoder",
  release: "close",
  asyncMethods: "copyTo",
  dataMembers: ["timestamp", "duration", "copyTo", "clone"],
} satisfies Partial<ResourceEntry>;

/** Tensors, objects in WebAssembly's memory, and others that are freed by hand. */
export const memory: Settings = {
  types: [
    { module: tensorflow, name: "Tensor", aliases: ["Tensor1D", "Tensor2D", "Tensor3D", "Tensor4D"] },
    { module: withModels, name: "LayersModel", resolvedBy: "loadLayersModel" },
    { module: withModels, name: "GraphModel", resolvedBy: "loadGraphModel" },
    { module: "web-tree-sitter", name: "Parser", aliases: "default" },
    { module: "quickjs-emscripten", name: "QuickJSWASMModule", resolvedBy: ["getQuickJS", "newQuickJSWASMModule"] },
  ],
  resources: [
    {
      module: tensorflow,
      acquire: [...TENSOR_MAKERS, ...TENSOR_OPERATIONS.flatMap((name) => [name, `Tensor.${name}`])],
      ...tensor,
    },
    {
      module: withModels,
      acquire: ["LayersModel.predict", "GraphModel.predict"],
      ...tensor,
    },
    {
      module: ["onnxruntime-node", "onnxruntime-web"],
      acquire: "InferenceSession.create",
      type: "InferenceSession",
      async: true,
      label: "inference session",
      ...byHand,
      ...promised("release"),
      asyncMethods: "run",
    },
    {
      module: "web-tree-sitter",
      acquire: "Parser.parse",
      type: "Tree",
      async: false,
      label: "syntax tree",
      ...byHand,
      release: "delete",
      dataMembers: ["text", "type"],
    },
    {
      module: "web-tree-sitter",
      acquire: "Query",
      type: "Query",
      async: false,
      label: "query",
      ...byHand,
      release: "delete",
      dataMembers: "captureNames",
    },
    {
      module: ["tiktoken", "@dqbd/tiktoken"],
      acquire: ["get_encoding", "encoding_for_model"],
      type: "Tiktoken",
      async: false,
      label: "encoder",
      ...byHand,
      release: "free",
      throwingMethods: "encode",
      dataMembers: ["encode", "encode_ordinary", "decode"],
    },
    {
      module: "quickjs-emscripten",
      acquire: "QuickJSWASMModule.newRuntime",
      type: "QuickJSRuntime",
      async: false,
      label: "runtime",
      ...byHand,
      release: "dispose",
      committingRelease: "dispose",
      lazyMethods: "newContext",
    },
    {
      module: "quickjs-emscripten",
      acquire: "QuickJSWASMModule.newContext",
      type: "QuickJSContext",
      async: false,
      label: "context",
      ...byHand,
      release: "dispose",
      committingRelease: "dispose",
    },
    {
      module: "isolated-vm",
      acquire: "Isolate",
      type: "Isolate",
      async: false,
      lasting: true,
      label: "isolate",
      harm: "its heap stays until a collection finds it",
      release: "dispose",
    },
    {
      module: "tesseract.js",
      acquire: "createWorker",
      type: "Worker",
      async: true,
      label: "worker",
      harm: "its thread keeps running",
      ...promised("terminate"),
      asyncMethods: ["recognize", "detect", "setParameters"],
    },
    {
      module: "pdf-parse",
      acquire: "PDFParse",
      type: "PDFParse",
      async: false,
      label: "parser",
      harm: "the document stays in memory",
      ...promised("destroy"),
      asyncMethods: ["getText", "getInfo", "getImage", "getTable", "getScreenshot"],
    },
    {
      module: "mediabunny",
      acquire: ["VideoSample", "VideoSample.clone"],
      type: "VideoSample",
      async: false,
      ...sample,
    },
    { module: "mediabunny", acquire: "VideoSampleSink.getSample", type: "VideoSample", async: true, ...sample },
  ],
};
