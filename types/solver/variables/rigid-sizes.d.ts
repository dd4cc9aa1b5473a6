// The Python face still asks for it here.

export type { InTermsOf } from '../../terms/rigid-sizes.js'
