// The names that are known without an import, and the modules that export them.

import type { RuleName } from '../../shapes/rules.js'
import type { PredicateName, SubscriptName, TypeFunctionName } from '../../terms/dialect.js'
import type { Fields } from '../scopes/fields.js'
import type { StandardStubs } from './standard.js'
import type { StubClassName, StubValueName } from './stub.js'

export type TypingModule =
  'builtins' | 'typing' | 'typing_extensions' | 'collections.abc' | 'mypyright_extensions' | 'pyre_extensions'

/** A special form that the dialect lacks stays known, so that its use can be refused in so many words. */
export type BuiltinName<Rules extends Fields> =
  | FormName
  | Exclude<DialectName, Rules['lacks']>
  | Exclude<StubClassName | StubValueName, Unexported | TensorName>
  | Exclude<IntrinsicName, 'assume'>
  | keyof Synonyms
  | UnmodelledName
  | ('AnyStr' | 'NewType' | 'TypedDict' | 'TypeAliasType' | 'classmethod' | 'staticmethod')

export type CanonicalName<Module, Name> = [Module, Name] extends ['collections.abc', 'Set']
  ? 'AbstractSet'
  : Name extends keyof Synonyms
    ? Synonyms[Name]
    : Name

/** The built-in names that are no types. */
export type ValueName = StubValueName | IntrinsicName | VariableMaker | SubscriptName | 'NewType'

/** The functions that have no signature: the checker handles each call. */
export type IntrinsicName = 'reveal_type' | 'assert_type' | 'cast' | 'assume'

/** Those that have one, and also mean something to the checker. */
export type CheckedFunction = 'isinstance' | 'issubclass' | 'len' | 'super' | 'callable'

export type VariableMaker =
  | ('TypeVar' | 'DimensionVar')
  | ('TypeVarTuple' | 'TypeTupleVar' | 'ShapeVar')
  | ('ParamSpec' | 'ParameterSpecification')

export type TensorName = 'Tensor' | 'NDArray'

/** Valid names of `typing` and `collections.abc` that are not modelled. */
export type UnmodelledName =
  | ('TypeForm' | 'dataclass_transform' | 'ForwardRef' | 'NoDefault')
  | ('IO' | 'TextIO' | 'BinaryIO' | 'Pattern' | 'Match' | 'Buffer' | 'ByteString' | 'MappingView')
  | ('ChainMap' | 'Counter' | 'DefaultDict' | 'Deque' | 'OrderedDict' | 'ParamSpecArgs' | 'ParamSpecKwargs')

type DialectName =
  'Gufunc' | RuleName | VariableMaker | SubscriptName | TensorName | 'TypeMap' | 'TypeRefinementPredicate' | 'assume'

type FormName =
  | ('Any' | 'Never' | 'NoReturn' | 'Literal' | 'LiteralString' | 'Union' | 'Optional' | 'Self')
  | ('Callable' | 'Concatenate' | 'Unpack' | 'Expand' | 'Map' | 'Generic' | 'Protocol')
  | ('Annotated' | 'ClassVar' | 'Final' | 'TypeAlias' | 'Required' | 'NotRequired' | 'ReadOnly')
  | ('Shape' | 'Ndim' | 'This')
  | TypeFunctionName
  | PredicateName

interface Synonyms {
  Dict: 'dict'
  EnvironmentError: 'OSError'
  FrozenSet: 'frozenset'
  IOError: 'OSError'
  List: 'list'
  Set: 'set'
  Text: 'str'
  Tuple: 'tuple'
  Type: 'type'
}

/** The classes that only the stub can name. */
type Unexported =
  | keyof StandardStubs
  | 'TypeAliasType'
  | 'TypedDictBase'
  | 'function'
  | 'NoneType'
  | 'ellipsis'
  | 'CoroutineType'
  | 'SupportsNext'
  | 'SupportsGetItem'
  | 'SupportsKeysAndGetItem'
  | `dict_${string}`
