# Shapes and data types through imports, calls, operators and subscripts.
import numpy as np
import numpy.linalg
from numpy import float32, zeros
from numpy.random import default_rng

grid = zeros((4, 6), dtype=float32)
reveal_type(grid)  # R: NDArray[float32, Literal[4], Literal[6]]
reveal_type(grid.dtype)  # R: dtype[float32]
reveal_type(numpy.linalg.norm(grid))  # R: float32
reveal_type(grid.sum().shape)  # R: tuple[()]
reveal_type(default_rng(0).normal(size=grid.shape[::-1]).shape)  # R: tuple[Literal[6], Literal[4]]
reveal_type(np.ones(3, grid.dtype) * 0.5)  # R: NDArray[float32, Literal[3]]
reveal_type(grid * np.random.rand())  # R: NDArray[float32, Literal[4], Literal[6]]
reveal_type(grid + [1, 2, 3, 4, 5, 6])  # R: NDArray[float64, Literal[4], Literal[6]]
reveal_type(len(grid))  # R: Literal[4]
reveal_type(abs(grid).T)  # R: NDArray[float32, Literal[6], Literal[4]]

query, key, value = np.split(grid, 3, axis=1)
reveal_type(np.stack([query, key, value]).shape)  # R: tuple[Literal[3], Literal[4], Literal[2]]
reveal_type(np.array([row * 2 for row in grid]).shape)  # R: tuple[int, Literal[6]]
for place, column in enumerate(grid.T):
    reveal_type(column)  # R: NDArray[float32, Literal[4]]
    reveal_type(grid.reshape(len(column) * 2, -1).shape)  # R: tuple[Literal[8], Literal[3]]

# A scalar goes wherever Python's own number does.
mean: float = grid.mean()
found: bool = grid.any()
reveal_type(["a", "b"][grid.argmax()])  # R: str
reveal_type([0] * grid.argmax())  # R: list[int]

# What has no rule is unknown.
reveal_type(np.no_such_function(grid))  # R: Unknown
reveal_type(grid.strides)  # R: Unknown
reveal_type(np.sum(grid, no_such_keyword=1))  # R: Unknown
reveal_type(np.exp(grid.strides))  # R: Unknown
reveal_type(np.array([[1], [2, 3]], dtype=object).shape)  # R: tuple[int, ...]

# Two functions are two types, although their signatures print alike.
either = np.sum if found else np.cumsum
reveal_type(either(grid))  # R: float32 | NDArray[float32, Literal[24]]

product = np.vectorize(np.dot, signature="(m,n),(n)->(m)")
reveal_type(product(grid, np.ones(6)).shape)  # R: tuple[Literal[4]]
product(grid, np.ones(4))  # E

reveal_type(np.resize(grid, 5).shape)  # R: tuple[Literal[5]]
flat = np.zeros((2, 3))
reveal_type(flat.ndim)  # R: Literal[2]
flat.shape = (6,)
reveal_type(flat)  # R: Unknown
grown = np.zeros((2, 3))
grown.resize(4, 4)
reveal_type(grown)  # R: Unknown
