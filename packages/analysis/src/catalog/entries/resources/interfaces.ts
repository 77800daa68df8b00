import type { ResourceEntry, Settings } from "../../schema.ts";

/** It goes on working in the page after the function that made it has returned. */
function widget(module: string, acquire: string, release: string, label: string): ResourceEntry {
  const harm = "its listeners and observers keep it, and its part of the page, in memory";
  const isConstructor = /^[A-Z]/.test(acquire);
  return {
    module,
    acquire,
    type: isConstructor ? acquire : undefined,
    async: false,
    lasting: true,
    label,
    harm,
    release,
  };
}

function graphics(module: string, name: string): ResourceEntry {
  return {
    ...widget(module, name, "dispose", "graphics object"),
    harm: "its memory on the graphics card is never freed",
  };
}

const onGraphicsCard = ["WebGLRenderer", "WebGLRenderTarget", "WebGLCubeRenderTarget", "PMREMGenerator"];
const textures = ["DataTexture", "CanvasTexture", "VideoTexture"];

export const interfaces: Settings = {
  resources: [
    widget("@xterm/xterm", "Terminal", "dispose", "terminal"),
    widget("monaco-editor", "editor.create", "dispose", "editor"),
    widget("monaco-editor", "editor.createDiffEditor", "dispose", "editor"),
    { ...widget("monaco-editor", "editor.createModel", "dispose", "model"), harm: "it stays in the editor's registry" },
    widget("@codemirror/view", "EditorView", "destroy", "editor"),
    widget("@tiptap/core", "Editor", "destroy", "editor"),
    widget("@popperjs/core", "createPopper", "destroy", "popper"),
    widget("chart.js", "Chart", "destroy", "chart"),
    { ...widget("hls.js", "default", "destroy", "player"), type: "default", harm: "it goes on loading" },
    ...[...onGraphicsCard, ...textures].map((name) => graphics("three", name)),
    ...["LineMaterial", "LineGeometry", "LineSegmentsGeometry"].map((name) => graphics("three-stdlib", name)),
    graphics("troika-three-text", "Text"),
  ],
};
