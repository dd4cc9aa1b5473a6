# Sizes that have names: variables, classes and runs.
import numpy as np

class Time: ...
class Band: ...

Colour = DimensionVar("Colour", size=3)
Spectrogram = NDArray[Time, Band]

class Clip(NDArray[float32, Time, Band]): ...

class Field[*Sizes](NDArray[float64, *Sizes]):
    def energy(self) -> float: ...

def sizes[N, D: int](x: NDArray[float32, N, D], width: D) -> None:
    rows, columns = x.shape
    reveal_type(np.zeros((columns, rows + 1)))  # R: NDArray[float64, D, N + 1]
    reveal_type(np.eye(2 * width))  # R: NDArray[float64, 2*D, 2*D]
    reveal_type(x.ravel())  # R: NDArray[float32, D*N]
    reveal_type(x.reshape(rows, 8, columns // 8))  # R: NDArray[float32, N, Literal[8], D // 8]
    reveal_type(x.reshape(-1, 4))  # R: NDArray[float32, :, Literal[4]]
    reveal_type(np.split(x, 2, axis=1)[0])  # R: NDArray[float32, N, D // 2]
    x.reshape(rows, columns + 1)  # E
    x + x.sum(axis=1)  # E

def runs[*Batch, D](x: NDArray[float32, *Batch, D], mask: NDArray[bool, *Batch]) -> None:
    reveal_type(x * mask[..., None])  # R: NDArray[float32, *Batch, D]
    reveal_type(np.ones(x.shape[:-1] + (1,)))  # R: NDArray[float64, *Batch, Literal[1]]
    reveal_type(len(x))  # R: int
    reveal_type(x.size)  # R: D*prod[*Batch]
    x * mask  # E

def names(x: Spectrogram) -> None:
    reveal_type(x.T)  # R: NDArray[Band, Time]
    reveal_type(x[1:])  # R: NDArray[:, Band]
    reveal_type(x.mean(axis=Spectrogram.axis(Time)))  # R: NDArray[Band]
    reveal_type(Spectrogram.axes.index(Band))  # R: Literal[1]
    reveal_type(Clip.axis(Band))  # R: Literal[1]
    reveal_type(Tensor[..., Colour, Time].axis(Colour))  # R: Literal[-2]
    x + x.T  # E

def subclass(field: Field[4, 3], clip: Clip) -> None:
    reveal_type(2 * field)  # R: Field[Literal[4], Literal[3]]
    reveal_type(field @ field.T)  # R: Field[Literal[4], Literal[4]]
    reveal_type(field > 0)  # R: NDArray[bool, Literal[4], Literal[3]]
    reveal_type(-clip)  # R: Clip
    reveal_type(clip.T)  # R: NDArray[float32, Band, Time]
