/** The `runtime` folder as one CommonJS module. `scripts/embed.js` writes it during the build. */
export declare const runtimeSource: string;
