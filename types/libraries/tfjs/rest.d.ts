// The rest of the library's functions.

export type Rest<_Strict extends boolean> = Record<never, never>

export type RestNamespaces<_Strict extends boolean> = Record<never, never>

export type RestMethods<_Strict extends boolean> = Record<never, never>
