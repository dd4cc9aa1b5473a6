// The sizes of two bodies differ, wherever their signatures do.
import type { Define } from 'starshape'

declare const def: Define

def('(α: Tensor[Ν], β: int) -> Tensor[Ν]', (outer) => {
  def('(β: Tensor[Ν], α: int) -> Tensor[Ν]', () => outer) // E: that Ν
  def('(α: Tensor[Ν], 長: int) -> Tensor[Ν]', () => outer) // E: that Ν
  return outer
})

def('(x: Tensor[N], k: Literal["<"]) -> Tensor[N]', (outer) => {
  def('(x: Tensor[N], k: Literal[">"]) -> Tensor[N]', () => outer) // E: that N
  def('(x: Tensor[N],  k: Literal["<"]) -> Tensor[N]', () => outer) // E: that N
  return outer
})

def('(x: Tensor[N],                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                y: int) -> Tensor[N]', (x) => x)
