# Calls of functions without annotations: what is followed, and where that ends.
import math
import numpy as np

WIDTH = 4
table = np.zeros((10, WIDTH))
changing = 2
changing = 3
x = np.zeros((2, 3))

def first(a): return second(a)
def second(a): return third(a)
def third(a): return a.T
def fourth(a): return first(a)

reveal_type(first(x).shape)  # R: tuple[Literal[3], Literal[2]]
reveal_type(fourth(x))  # R: Unknown

def made(rows, columns=WIDTH, *, flat=False):
    result = np.ones((rows, columns))
    return result.reshape(-1) if flat else result

reveal_type(made(2).shape)  # R: tuple[Literal[2], Literal[4]]
reveal_type(made(2, flat=True).shape)  # R: tuple[Literal[8]]
reveal_type(made(*x.shape).shape)  # R: tuple[Literal[2], Literal[3]]
reveal_type(made(**{"rows": 1, "columns": 5}).shape)  # R: tuple[Literal[1], Literal[5]]
reveal_type(made(2, flat=input() == "y").shape)  # R: tuple[*tuple[int, ...], int]
made(-1)  # E

def project(a): return table @ a
def widen(a): return np.zeros((changing,))

reveal_type(project(np.ones((4, 6))).shape)  # R: tuple[Literal[10], Literal[6]]
project(x)  # E
reveal_type(widen(x).shape)  # R: tuple[int]

def apply(a, w):
    if a.ndim == 1:
        a = a[None]
    if a.shape[-1] != w.shape[0]:
        w = w.T
    return a @ w

reveal_type(apply(np.ones(3), np.ones((5, 3))).shape)  # R: tuple[Literal[1], Literal[5]]
apply(x, np.ones((4, 5)))  # E

# An error counts only on a path that these arguments are known to take.
def guarded(a, mode):
    if mode.startswith("square"):
        return a @ a
    if np.allclose(a, 0):
        return a
    return a @ a

def attempted(a):
    try:
        return a @ a
    except ValueError:
        return a

guarded(x, "plain")
attempted(x)

def unpacked(a):
    batch, rows, columns = a.shape
    assert rows == columns
    return rows * batch

reveal_type(unpacked(np.ones((2, 3, 3))))  # R: Literal[6]
unpacked(x)  # E
unpacked(np.ones((2, 3, 4)))  # E

def chain(a, sizes):
    weights = [np.ones((m, n)) for m, n in zip(sizes[:-1], sizes[1:])]
    for w in weights:
        a = a @ w
    return a

reveal_type(chain(x, [3, 5, 7]).shape)  # R: tuple[Literal[2], Literal[7]]
chain(x, [4, 5])  # E

def doubled(a, times):
    for _ in range(times):
        a = np.concatenate([a, a])
    return a

def halved(a):
    while a.shape[0] > 2:
        a = a[::2]
    return a

def collected(a, count):
    rows = []
    for i in range(count):
        if i == 1:
            continue
        if i == 4:
            break
        rows.append(a[0])
    return np.stack(rows)

reveal_type(doubled(x, 3).shape)  # R: tuple[Literal[16], Literal[3]]
reveal_type(doubled(x, int(input())).shape)  # R: tuple[int, Literal[3]]
reveal_type(doubled(x, 1000).shape)  # R: tuple[int, Literal[3]]
reveal_type(halved(np.ones((16, 3))).shape)  # R: tuple[Literal[2], Literal[3]]
reveal_type(collected(x, 9).shape)  # R: tuple[Literal[3], Literal[3]]
reveal_type(collected(x, int(input())).shape)  # R: tuple[int, Literal[3]]

def endless(a): return endless(a.T)

def spinning(a):
    while True:
        a = a.T

reveal_type(endless(x))  # R: Unknown
if input():
    spinning(x)

# A list that other code may change is no longer known.
def grow(items): items.append(items[0])

def grown(a):
    items = [a]
    grow(items)
    return np.stack(items)

def shared(a):
    items = alias = [a]
    alias.append(a)
    return np.stack(items)

def enclosed(a):
    items = [a]
    def add(): items.append(a)
    add()
    return np.stack(items)

reveal_type(grown(x).shape)  # R: tuple[int, ...]
reveal_type(shared(x).shape)  # R: tuple[int, ...]
reveal_type(enclosed(x).shape)  # R: tuple[int, ...]

def mapped(a, f): return f(a)

def nested(a):
    side = int(a.shape[1] * 2.0)
    def pad(b): return np.ones((b.shape[0], side)) / math.sqrt(side)
    return pad(a), side

reveal_type(mapped(x, lambda b: b[0]).shape)  # R: tuple[Literal[3]]
reveal_type(nested(x))  # R: tuple[NDArray[float64, Literal[2], Literal[6]], Literal[6]]

class Network:
    def __init__(self, inputs, hidden):
        self.w1 = np.random.randn(inputs, hidden) * 0.01
        self.w2 = np.zeros((hidden, 1))
        self.last = np.zeros(1)

    def predict(self, a):
        self.last = np.tanh(a @ self.w1)
        return self.last @ self.w2

    def learn(self, step):
        self.w1 -= step
        self.w2 = self.w2 - step

network = Network(3, 8)
reveal_type(network.predict(x).shape)  # R: tuple[Literal[2], Literal[1]]
reveal_type(network.w1.shape)  # R: tuple[Literal[3], Literal[8]]
network.predict(x.T)  # E
reveal_type(network.last)  # R: Unknown

def picked(a):
    chosen = a[[0, 1, 1, 0]]
    chosen[[0, 1], :] = a
    return chosen.astype(np.int8) if input() else chosen

reveal_type(picked(x))  # R: NDArray[Literal[4], Literal[3]]

def branching(a, n):
    for _ in range(60):
        for _ in range(60):
            for _ in range(60):
                n += 1
    return a

reveal_type(branching(x, 0))  # R: Unknown
