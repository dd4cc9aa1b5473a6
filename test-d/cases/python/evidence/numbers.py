type Nat = Annotated[int, IsGreaterEq[This, 0]]
type Even = Annotated[int, IsEven[This]]
type Percent = Annotated[int, IsGreaterEq[This, 0], IsLessEq[This, 100]]
type Rate = Annotated[float, IsPositive[This]]


def repeat(times: Nat) -> None: ...
def halve(n: Even) -> int: ...
def step(rate: Rate) -> None: ...
def wrap[T](item: T, times: Nat) -> list[T]: ...


def tests(n: int, m: Nat, rate: float) -> None:
    repeat(n)  # E
    if n > 0:
        repeat(n)
        repeat(n - 1)
        repeat(times=n - 2)  # E
        reveal_type(n)  # R: int
        reveal_type(wrap(n, n))  # R: list[int]
    else:
        repeat(-n)
        repeat(n)  # E
    repeat(n)  # E
    if n % 2 == 0:
        halve(n)
    else:
        halve(n + 1)
        halve(n)  # E
    if not n % 2:
        halve(n)
    if n >= m:
        repeat(n - 0)
    if n <= m:
        repeat(n)  # E
    if n == 1 or n == 5:
        repeat(n)
    if n > 5 or n < -5:
        repeat(n)  # E
    if rate > 0.5:
        step(rate)
    if rate > -1:
        step(rate + 1)
        step(rate + 0.5)  # E
    assert n >= 0
    repeat(n)
    n = n - 1
    repeat(n)  # E


def within(n: int) -> Percent | None:
    if 0 <= n <= 100:
        return n
    return None


def beyond(n: int) -> Percent:
    if 0 <= n <= 101:
        return n  # E
    return n if 0 < n < 9 else 0


def clamp(n: int) -> Percent:
    if n < 0:
        n = 0
    elif n > 100:
        n = 100
    return n


def half_clamp(n: int) -> Percent:
    if n < 0:
        n = 0
    return n  # E


def computed(n: int, m: Nat, rows: list[str]) -> None:
    repeat(m + 1)
    repeat(m - 1)  # E
    repeat(len(rows))
    repeat(len(rows) - 1)  # E
    repeat(abs(n))
    repeat(max(n, 0))
    repeat(min(n, 0))  # E
    repeat(n % 7)
    halve(2 * n)
    share: Percent = max(0, min(n, 100))
    size = len(rows) + m
    repeat(size)
    a = size + 1
    b = a + a
    c = b + b
    d = c + c
    repeat(d + d)
    m += 1
    m -= 2  # E


def counting(n: int, rows: list[str]) -> None:
    up = 0
    down = 10
    for _ in rows:
        repeat(up)
        repeat(down)  # E
        up += 1
        down -= 1
    repeat(up)
    while n > 0:
        repeat(n - 1)
        n -= 1
    repeat(-n)


class Counter:
    total: Nat
    offset: int

    def add(self, n: int) -> None:
        if n > 0 and self.offset >= 0:
            self.total += n
            self.total = self.offset
        self.total += n  # E
