// The stub of the classes in `enum` and `abc` that a class may derive from. stub.d.ts says how an entry is written.

export interface StandardStubs {
  ABC: 'class ABC:'
  ABCMeta: `class ABCMeta(type):
    __abstractmethods__: frozenset[str]
    def register[T](self, subclass: type[T]) -> type[T]: ...`
  EnumType: `class EnumType(type):
    __members__: Mapping[str, Any]
    _member_names_: list[str]
    _member_map_: dict[str, Any]
    _value2member_map_: dict[Any, Any]
    def __call__[E](self: type[E], value: object, *values: object) -> E: ...
    def __getitem__[E](self: type[E], name: str, /) -> E: ...
    def __iter__ __reversed__[E](self: type[E]) -> Iterator[E]: ...
    def __contains__(self, value: object, /) -> bool: ...
    def __len__(self) -> int: ...`
  Enum: `class Enum:
    name: str
    value: Any
    _name_: str
    _value_: Any
    _missing_: Any
    _generate_next_value_: Any`
  IntEnum: 'class IntEnum(int, Enum):'
  StrEnum: 'class StrEnum(str, Enum):'
  Flag: `class Flag(Enum):
    def __or__ __and__ __xor__(self, other: Self, /) -> Self: ...
    def __invert__(self) -> Self: ...
    def __contains__(self, other: Self, /) -> bool: ...
    def __iter__(self) -> Iterator[Self]: ...
    def __len__(self) -> int: ...`
  IntFlag: `class IntFlag(int, Flag):
    def __or__ __and__ __xor__ __ror__ __rand__ __rxor__(self, other: int, /) -> Self: ...
    def __invert__(self) -> Self: ...`
}

/** Only a base or a metaclass is known by its path. Anywhere else these names are as unknown as all imports. */
export interface StandardClasses {
  'abc.ABC': 'ABC'
  'abc.ABCMeta': 'ABCMeta'
  'enum.Enum': 'Enum'
  'enum.EnumMeta': 'EnumType'
  'enum.EnumType': 'EnumType'
  'enum.Flag': 'Flag'
  'enum.IntEnum': 'IntEnum'
  'enum.IntFlag': 'IntFlag'
  'enum.StrEnum': 'StrEnum'
}
