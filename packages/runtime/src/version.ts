/** Changes whenever generated code, or a runtime that is linked through `imports`, could not work with the last one. */
export const runtimeVersion: number = 2;
