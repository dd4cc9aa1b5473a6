# Records in signatures.
from typing import TypedDict, NotRequired
def dense[I, O, N](p: TypedDict[{"w": Tensor[I, O], "b": NotRequired[Tensor[O]]}], x: Tensor[N, I]) -> {y: Tensor[N, O], rows: N}:
    reveal_type(p["w"])  # R: Tensor[I, O]
    reveal_type(p.get("b"))  # R: Tensor[O] | None
    p["c"]  # E
    for k in p: reveal_type(k)  # R: str
    if x: return {"y": x, "rows": x.shape[0]}  # E
    if x: return {"y": x @ p["w"]}  # E
    return {"y": x @ p["w"], "rows": x.shape[0]}
class Params(TypedDict):
    w: Tensor[3, 4]
    other: int
class Out(TypedDict):
    y: Tensor[2, 4]
type Dense[I, O] = {"w": Tensor[I, O]}
def many[D](ps: list[Dense[D, D]]) -> Tensor[D]: ...
def use(w: Tensor[3, 4], five: Tensor[5], x: Tensor[2, 3], q: Params, d: Dense[3, 7], s: Tensor[3, 3]):
    reveal_type(dense({"w": w}, x))  # R: {y: Tensor[Literal[2], Literal[4]], rows: Literal[2]}
    reveal_type(dense(q, x)["y"])  # R: Tensor[Literal[2], Literal[4]]
    reveal_type(dense(d, x)["y"])  # R: Tensor[Literal[2], Literal[7]]
    dense({"w": w, "b": five}, x)  # E
    dense({"b": five}, x)  # E
    dense(3, x)  # E
    o: Out = dense(q, x)
    reveal_type(many([{"w": s}]))  # R: Tensor[Literal[3]]
    many([{"w": w}])  # E
    e: Dense[3, 4] = {"w": w}
    e["w"] = s  # E
    f: Dense[3, 4] = {"w": s}  # E
