import webidl from "webidlc/vite";

export default { plugins: [webidl({ backend: "wasm", wasm: "external", numericSequences: "typed" })] };
