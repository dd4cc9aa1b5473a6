type Filled[T] = Annotated[list[T], IsPositive[Length[This]]]
type Pair = Annotated[list[int], Equals[Length[This], 2]]
type Table = Annotated[dict[str, int], Equals[Length[This], 2]]


def first[T](items: Filled[T]) -> T: ...
def swap(pair: Pair) -> None: ...
def both(table: Table) -> None: ...
def join[A: list, B: list](a: A, b: B) -> Annotated[list, Equals[Length[This], Plus[Length[A], Length[B]]]]: ...


def tests(rows: list[int]) -> None:
    first(rows)  # E
    if rows:
        reveal_type(first(rows))  # R: int
        rows.remove(first(rows))
        first(rows)  # E
    if len(rows) == 2:
        swap(rows)
        first(rows)
    if len(rows) < 2:
        return
    swap(rows)  # E
    rows.pop()
    first(rows)
    rows.clear()
    first(rows)  # E


def displays() -> None:
    rows = [1]
    swap(rows)  # E
    rows.append(2)
    swap(rows)
    rows += [3]
    swap(rows)  # E
    swap(join([1], [2]))
    swap(join([1], [2, 3]))  # E


def kept(pair: Pair, items: Filled[int]) -> Pair:
    pair.sort()
    pair[0] = 3
    items.append(1)
    items.extend(pair)
    first(items)
    return pair


def ended(a: Pair, b: Pair, c: Pair, d: Pair, table: Table) -> None:
    a.insert(0, 1)
    swap(a)  # E
    a.pop()
    swap(a)
    del b[0]
    swap(b)  # E
    c[:] = [1]
    swap(c)  # E
    d += (1,)
    swap(d)  # E
    table["new"] = 1
    both(table)  # E


def on_one_path(pair: Pair, other: Pair, grow: bool) -> Pair:
    if grow:
        pair.append(1)
    else:
        swap(pair)
    for n in range(3):
        swap(other)  # E
        other.append(n)
    return pair  # E


class Box:
    pair: Pair

    def spoil(self) -> Pair:
        self.pair.pop()
        return self.pair  # E
