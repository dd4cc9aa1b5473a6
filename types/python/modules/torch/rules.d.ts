// The rules that PyTorch's stubs name, beside the shared ones.

import type { OrDefault, WithRank } from '../../../shapes/arrays/checks.js'
import type { DropAxis } from '../../../shapes/operations/edit.js'
import type { TermIn, TermRules } from './arguments.js'
import type {
  ComplexType,
  Concrete,
  FloatType,
  IndexType,
  InexactType,
  ItemOfType,
  MaskType,
  OperatorResult,
  PromoteList,
  RealType,
  SameType,
  StoredType,
  SumType,
  UnaryResult,
} from './data-types.js'
import type {
  AttentionWeights,
  Channelled,
  ClassLosses,
  Exactly,
  Features,
  Interpolation,
  Padded,
  PixelShuffle,
  RecurrentState,
} from './networks.js'
import type { Catenated, Chunks, Gathered, Portion, SplitBy, Unbind } from './parts.js'
import type {
  Along,
  Ending,
  Expand,
  Expect,
  ExpectLast,
  Flatten,
  Reduced,
  Repeated,
  Resized,
  Squeezed,
  Swapped,
  Unflatten,
} from './shapes.js'
import type { AdaptivePooling, AxesInName, Convolution, PerAxis, Pooling, TransposedConvolution } from './windows.js'

export interface TorchRules<Args extends unknown[]> extends TermRules<TermIn<Args[0]>, Args> {
  // Data types. array.d.ts says what the first five are for.
  DataType: Args[0] extends keyof PythonTypes ? PythonTypes[Args[0]] : string
  ListType: Args[0] extends [] ? 'float32' : PromoteList<Args[0]>
  OperatorType: OperatorResult<Args[0], Args[1], Args[2], OrDefault<Args[3], number>, OrDefault<Args[4], number>>
  UnaryType: UnaryResult<Args[0], Args[1]>
  StoredType: StoredType<Args[0], Args[1]>
  SameType: SameType<Args[0], Args[1]>
  Concrete: Concrete<Args[0]>
  Float: FloatType<Args[0]>
  Summed: SumType<Args[0]>
  Real: RealType<Args[0]>
  Complex: ComplexType<Args[0]>
  Inexact: InexactType<Args[0]>
  IndexType: IndexType<Args[0]>
  MaskType: MaskType<Args[0]>
  TypeInName: TypesInNames[Args[0] & keyof TypesInNames]
  TruthType: Args[0] extends 'uint8' ? 'uint8' : 'bool'
  Item: ItemOfType<Args[0]>

  // Shapes.
  Along: Along<Args[0], Args[1]>
  AnySize: number
  Cat: Catenated<Args[0], Args[1]>
  Chunks: Chunks<Args[0], Args[1], Args[2]>
  Drop: DropAxis<Args[0], Args[1]>
  /** The shape, which must end in these sizes. */
  Ending: Ending<Args[0], Args[1]>
  Exactly: Exactly<Args[0], Args[1]>
  Expand: Expand<Args[0], Args[1]>
  Expect: Expect<Args[0], Args[1], Args[2]>
  ExpectLast: ExpectLast<Args[0], Args[1], Args[2]>
  Flatten: Flatten<Args[0], Args[1], Args[2]>
  Gathered: Gathered<Args[0], Args[1], Args[2]>
  Matrix: WithRank<Args[0], 0 | 1 | 2, 'at most two axes'>
  Portion: Portion<Args[0], Args[1], Args[2], Args[3]>
  Reduced: Reduced<Args[0], Args[1], Args[2]>
  Repeated: Repeated<Args[0], Args[1]>
  Resized: Resized<Args[0], Args[1], Args[2]>
  SplitBy: SplitBy<Args[0], Args[1], Args[2]>
  Squeezed: Squeezed<Args[0], Args[1]>
  Swapped: Swapped<Args[0], Args[1], Args[2]>
  Unbind: Unbind<Args[0], Args[1]>
  Unflatten: Unflatten<Args[0], Args[1], Args[2]>

  // Layers. Those with windows take the name of the function first, for the number of spatial axes.
  AdaptivePooling: AdaptivePooling<AxesInName<Args[0]>, Args[1], Args[2]>
  AttentionWeights: AttentionWeights<Args[0], Args[1], Args[2], Args[3]>
  Channelled: Channelled<Args[0], Args[1], Args[2]>
  ClassLosses: ClassLosses<Args[0], Args[1], Args[2]>
  Convolution: Convolution<AxesInName<Args[0]>, Args[1], Args[2], Args[3], Args[4], Args[5], Args[6]>
  Features: Features<Args[0], Args[1], TermIn<Args[2]> extends { factor: infer Factor } ? Factor : 1>
  Interpolation: Interpolation<Args[0], Args[1], Args[2]>
  Padded: Padded<Args[0], Args[1]>
  PerAxis: Args[1] extends string ? Args[1] : PerAxis<Args[1], AxesInName<Args[0]>>
  PixelShuffle: PixelShuffle<Args[0], Args[1], Args[2]>
  Pooling: Pooling<AxesInName<Args[0]>, Args[1], Args[2], Args[3], Args[4], Args[5], Args[6]>
  RecurrentState: RecurrentState<Args[0], Args[1], Args[2], Args[3]>
  TransposedConvolution: TransposedConvolution<
    AxesInName<Args[0]>,
    Args[1],
    Args[2],
    Args[3],
    Args[4],
    Args[5],
    Args[6],
    Args[7]
  >
}

interface PythonTypes {
  bool: 'bool'
  int: 'int64'
  float: 'float64'
  complex: 'complex128'
}

/** The methods that convert, and the older constructors. */
interface TypesInNames
  extends Record<'float' | 'FloatTensor', 'float32'>,
    Record<'double' | 'DoubleTensor', 'float64'>,
    Record<'half' | 'HalfTensor', 'float16'>,
    Record<'long' | 'LongTensor', 'int64'>,
    Record<'int' | 'IntTensor', 'int32'>,
    Record<'short' | 'ShortTensor', 'int16'>,
    Record<'char' | 'CharTensor', 'int8'>,
    Record<'byte' | 'ByteTensor', 'uint8'>,
    Record<'bool' | 'BoolTensor', 'bool'> {
  bfloat16: 'bfloat16'
  cfloat: 'complex64'
  cdouble: 'complex128'
}
