// The modules that only annotations use: `numpy.typing` and jaxtyping.

import type { JaxtypingEntity, JaxtypingName } from '../../annotations/arrays/jaxtyping.js'
import type { TypedArrayEntity } from '../../annotations/arrays/numpy.js'
import type { StubClass } from '../builtins/stub.js'

export interface AnnotationModules {
  'numpy.typing': [{ NDArray: TypedArrayEntity<StubClass<'NDArray'>> }]
  jaxtyping: [
    { [Name in JaxtypingName]: JaxtypingEntity<Name> },
    `
Array = numpy.ndarray`,
  ]
}
