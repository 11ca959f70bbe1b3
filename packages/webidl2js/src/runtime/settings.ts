/** The generator's options that the runtime acts on. An output's copy ends with a statement that sets them. */
export const settings = { realmFunctions: false, realmResults: true, lazyRequire: false, isLarge: false };
