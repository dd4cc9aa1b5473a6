// The members that `NDArray` and `Tensor` share. Each library has its own rules for the data types:
// - `OperatorType(operator, left, right)`, for `'add'`, `'truediv'`, `'matmul'` and so on;
// - `UnaryType(operator, type)`, for `'neg'`, `'pos'`, `'abs'` and `'invert'`;
// - `StoredType(result, target)`, which refuses what `+=` cannot store;
// - `ListType(types)`, for a list of operands, and `DataType(spelling)`, for a parameter that is a `DType`.

type Arithmetic<Prefix extends string> =
  `__${Prefix}add__ __${Prefix}sub__ __${Prefix}mul__ __${Prefix}truediv__ __${Prefix}floordiv__ __${Prefix}mod__ __${Prefix}pow__`

type Bitwise<Prefix extends string> =
  `__${Prefix}and__ __${Prefix}or__ __${Prefix}xor__ __${Prefix}lshift__ __${Prefix}rshift__`

type Elementwise<Prefix extends string> = `${Arithmetic<Prefix>} ${Bitwise<Prefix>}`

type Type<
  Left extends string,
  Right extends string,
> = `OperatorType(OperatorOf(__name__), ${Left}.dtype, ${Right}.dtype)`

/** `Truth` is the rule for the data type of a comparison. */
export type ArrayMembers<Truth extends string> = `
    shape = self.shape
    ndim = self.ndim
    T = Like(self, Transpose(self.shape))
    mT = Like(self, SwapAxes(self.shape, -1, -2))
    def ${Elementwise<''>}(self, other): return Result(${Type<'self', 'other'>}, Broadcast(self.shape, other.shape))
    def ${Elementwise<'r'>}(self, other): return Result(${Type<'other', 'self'>}, Broadcast(other.shape, self.shape))
    def ${Elementwise<'i'>}(self, other): return Last(BroadcastInto(other.shape, self.shape), StoredType(${Type<'self', 'other'>}, self.dtype), self)
    def __matmul__(self, other): return Result(${Type<'self', 'other'>}, MatMul(self.shape, other.shape))
    def __rmatmul__(self, other): return Result(${Type<'other', 'self'>}, MatMul(other.shape, self.shape))
    def __lt__ __le__ __gt__ __ge__ __eq__ __ne__(self, other): return Result(${Truth}, Broadcast(self.shape, other.shape))
    __neg__ __pos__ __abs__ __invert__ = Returning(Result(UnaryType(OperatorOf(__name__), self.dtype), self.shape))
    __iter__ __reversed__ = Returning(Iterator(Result(self.dtype, Row(self.shape))))
    def __len__ __int__ __index__(self) -> int: ...
    def __float__(self) -> float: ...
    def __complex__(self) -> complex: ...
    def __contains__(self, value: object, /) -> bool: ...
    def __getitem__(self, key: Any, /) -> Any: ...
    def __setitem__(self, key: Any, value: Any, /) -> None: ...
    def __array__(self, *args: Any, **kwargs: Any) -> Unknown: ...
    def __getattr__(self, name: str, /) -> Unknown: ...
    def __setattr__(self, name: str, value: Any, /) -> None: ...`
