// The built-in modules of the standard library. modules.d.ts says how one is written.

export interface StandardModules extends Record<never, never> {}
