def items[*Ts](row: tuple[int, *Ts], last: tuple[*Ts, int], index: int) -> None:
    reveal_type(row[0])  # R: int
    reveal_type(row[2])  # R: Ts[1]
    reveal_type(last[-2])  # R: Ts[-1]
    reveal_type(last[0])  # R: Union[*Ts] | int


@overload
@subscriptable
def make[T](kind: type[T]) -> T: ...
@overload
@subscriptable
def make[*Ts](kind: Map[type, *Ts]) -> tuple[*Ts]: ...
@subscriptable
def make(kind: Any) -> Any: ...


reveal_type(make[int])  # R: () -> int
reveal_type(make[int, str]())  # R: tuple[int, str]
Map(int)  # E
