// What an overlay's signatures take from behind the public types.

export type { NoOptions } from '../../typescript/fn.js'
export type { WithScope } from '../../typescript/scope.js'
