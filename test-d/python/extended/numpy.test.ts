import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

// What each kind of mistake says.
expectTypeOf<
  Transcript<`
import numpy as np
a = np.zeros((2, 3))
a + np.ones(2, int)
#> operator: "+" cannot be applied to NDArray[float64, 2, 3] and NDArray[int64, 2]: cannot broadcast [2, 3] with [2]: sizes 3 and 2 differ, and neither is 1
a.sum(axis=2)
#> shape: sum(): axis 2 is out of range for [2, 3]
np.zeros(2, 3)
#> dtype: zeros(): a number is no data type; a shape of several sizes is a tuple
np.array([[1], [2, 3]])
#> shape: array(): the items of a list must have one shape, but they have [1] and [2]
a[0.5]
#> index: float is no index
a[:, 0] = [1, 2, 3]
#> assignment: Cannot assign to an item of NDArray[float64, 2, 3]: cannot broadcast [3] into [2]
counts = np.arange(3)
counts *= 0.5
#> operator: "*=" cannot be applied to NDArray[int64, 3] and float: a result of float64 cannot be stored in an array of int64
`>
>().toEqualTypeOf<'agrees'>()

const imported = `
import numpy as np
import numpy.linalg as la
reveal_type((np.pi, la.norm(1)))`

// An entry of `modules` hides the whole package, and the other dialects have no NumPy.
expectTypeOf<
  Transcript<`${typeof imported}\n#> tuple[str, Unknown]\n`, { dialect: 'extended'; modules: { numpy: 'pi: str' } }>
>().toEqualTypeOf<'agrees'>()
expectTypeOf<
  Transcript<`${typeof imported}\n#> tuple[Unknown, Unknown]\n`, { dialect: 'spec' }>
>().toEqualTypeOf<'agrees'>()
