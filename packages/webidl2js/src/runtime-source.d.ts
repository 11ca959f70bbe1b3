/** The `runtime` folder as one CommonJS module. `scripts/embed.js` writes it during the build. */
export declare const runtimeSource: string;
/** The same in ES2020. */
export declare const olderRuntimeSource: string;
