// NumPy's functions that rearrange, join, split, sort and select.

export type Reshaping = `
def shape(a): return a.shape
def ndim(a): return a.ndim
def size(a, axis=None): return Size(a.shape) if axis is None else a.shape[axis]
def reshape(a: Array, shape: Sizes, order=None, *, copy=None): return Like(a, Reshape(a.shape, shape))
def resize(a: Array, new_shape: Sizes): return Like(a, Checked(new_shape))
def ravel(a: Array, order=None): return Like(a, Flat(a.shape))
def transpose permute_dims(a: Array, axes: Axes = None): return Like(a, Transpose(a.shape, axes))
def matrix_transpose(x: Array): return Like(x, SwapAxes(x.shape, -1, -2))
def swapaxes(a: Array, axis1: int, axis2: int): return Like(a, SwapAxes(a.shape, axis1, axis2))
def moveaxis(a: Array, source: Sizes, destination: Sizes): return Like(a, MoveAxis(a.shape, source, destination))
def expand_dims(a: Array, axis: Axes): return Like(a, ExpandDims(a.shape, axis))
def squeeze(a: Array, axis: Axes = None): return Like(a, Squeeze(a.shape, axis))
def atleast_1d(a: Array): return Like(a, AtLeast1d(a.shape))
def atleast_2d(a: Array): return Like(a, AtLeast2d(a.shape))
def atleast_3d(a: Array): return Like(a, AtLeast3d(a.shape))
def broadcast_to(array: Array, shape: Sizes, subok=False): return Like(array, BroadcastInto(array.shape, shape))
def broadcast_arrays(*args, subok=False): return Arrays(args.dtypes, OneForEach(args.shapes, BroadcastAll(args.shapes)))
def broadcast_shapes(first: Sizes = (), second: Sizes = (), third: Sizes = ()): return BroadcastAll((first, second, third))
def flip(m: Array, axis: Axes = None): return Last(Reduce(m.shape, axis), Result(m.dtype, m.shape))
def flipud(m: Array): return Last(Row(m.shape), Like(m, m.shape))
def fliplr(m: Array): return Like(m, Matrices(m.shape))
def roll(a: Array, shift, axis: Axes = None): return Like(a, Along(a.shape, axis) if Is(axis.ndim, 0) else a.shape)
def rot90(m: Array, k: int = 1, axes: Sizes = (0, 1)): return Like(m, Rotate(m.shape, k, axes))
def tile(A: Array, reps: Sizes): return Like(A, Tile(A.shape, reps))
def repeat(a: Array, repeats: Sizes, axis: Axes = None): return Like(a, Repeat(a.shape, repeats, axis))
def pad(array: Array, pad_width, mode=None, **options): return Like(array, Pad(array.shape, Widths(pad_width)))
`

export type Joining = `
def concatenate concat(arrays, axis: Axes = 0, out=None, *, dtype: DType = None, casting=None): return out or Array(dtype or ListType(arrays.dtypes), ConcatFlat(arrays.shapes) if axis is None else Concat(arrays.shapes, axis))
def stack(arrays, axis: int = 0, out=None, *, dtype: DType = None, casting=None): return out or Array(dtype or ListType(arrays.dtypes), Stack(arrays.shapes, axis))
def vstack(tup, *, dtype: DType = None, casting=None): return Array(dtype or ListType(tup.dtypes), VStack(tup.shapes))
def hstack(tup, *, dtype: DType = None, casting=None): return Array(dtype or ListType(tup.dtypes), HStack(tup.shapes))
def dstack(tup): return Array(ListType(tup.dtypes), DStack(tup.shapes))
def column_stack(tup): return Array(ListType(tup.dtypes), ColumnStack(tup.shapes))
def append(arr, values, axis: Axes = None): return concatenate((arr, values), axis)
def insert(arr: Array, obj, values, axis: Axes = None): return Like(arr, Lengthen(arr.shape, 1, axis) if Is((obj.ndim, values.ndim), (0, 0)) else Select(arr.shape, axis))
def delete(arr: Array, obj, axis: Axes = None): return Like(arr, Lengthen(arr.shape, -1, axis) if Is(obj.ndim, 0) else Select(arr.shape, axis))
def split(ary: Array, indices_or_sections: Axes, axis: int = 0): return Parts(Arrays(ary.dtype, Split(ary.shape, Widths(indices_or_sections), axis)))
def array_split(ary: Array, indices_or_sections: Axes, axis: int = 0): return Parts(Arrays(ary.dtype, ArraySplit(ary.shape, Widths(indices_or_sections), axis)))
def hsplit(ary: Array, indices_or_sections): return split(ary, indices_or_sections, Horizontal(ary.shape))
def vsplit(ary: Array, indices_or_sections): return Last(Matrices(ary.shape), split(ary, indices_or_sections, 0))
def dsplit(ary, indices_or_sections): return split(ary, indices_or_sections, 2)
def unstack(x: Array, *, axis: int = 0): return Copies(x.shape[axis], Result(x.dtype, Reduce(x.shape, (axis,))))
# A list whose items are known place by place. The unknown base has what a list has and a tuple lacks.
class Parts[*Items](tuple[*Items], Unknown):
    def __add__ __radd__ __mul__(self, other: Any, /) -> Unknown: ...
`

export type Selecting = `
def sort(a: Array, axis: Axes = -1, *arguments, **options): return Like(a, Along(a.shape, axis))
def argsort(a: Array, axis: Axes = -1, *arguments, **options): return Array("int64", Accumulate(a.shape, axis))
def partition(a: Array, kth, axis: Axes = -1, **options): return Like(a, Along(a.shape, axis))
def argpartition(a: Array, kth, axis: Axes = -1, **options): return Array("int64", Accumulate(a.shape, axis))
def searchsorted(a, v, side=None, sorter=None): return Last(Vector(a.shape), Result("int64", v.shape))
def take(a: Array, indices, axis: Axes = None, out=None, mode=None): return out or Result(a.dtype, Take(a.shape, indices.shape, axis))
def take_along_axis(arr: Array, indices: Array, axis: Axes = -1): return Like(arr, Vector(indices.shape) if axis is None else TakeAlongAxis(arr.shape, indices.shape, axis))
def compress(condition, a: Array, axis: Axes = None): return Like(a, Select(a.shape, axis))
def extract(condition, arr: Array): return Like(arr, (int(),))
def nonzero(a: Array): return Last(Row(a.shape), Arrays("int64", OneForEach(a.shape, (int(),))))
def flatnonzero(a): return Array("int64", (int(),))
def argwhere(a): return Array("int64", (int(), a.ndim))
def unravel_index(indices, shape: Sizes, order=None): return OneForEach(shape, Result("int64", indices.shape))
def unique(ar: Array, return_index=False, return_inverse=False, return_counts=False, axis: Axes = None, **options): return Given(Like(ar, Select(ar.shape, axis)), _places(return_index), Array("int64", ar.shape if axis is None else (ar.shape[axis],)) if return_inverse else None, _places(return_counts))
def _places(wanted): return Array("int64", (int(),)) if wanted else None
def union1d intersect1d setxor1d(ar1: Array, ar2: Array, assume_unique=False): return Array(Type("Promote", ar1.dtype, ar2.dtype), (int(),))
def setdiff1d(ar1: Array, ar2, assume_unique=False): return Like(ar1, (int(),))
`
