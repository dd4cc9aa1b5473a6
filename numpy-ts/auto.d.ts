// `starshape/numpy-ts/auto`: shape checking for a whole project, whose imports stay as they are.
//
// A declared module wins over the package of its name. A name that is declared here hides the library's, and all others
// pass through from `numpy-ts/node`, which has the same declarations. It may not import by a relative path, but its
// types may.

/// <reference path="../types/libraries/numpy-ts/auto-option.d.ts" />

// A name that is imported from a value is its member, which keeps the library's place for go-to-definition.
declare module 'starshape/numpy-ts/auto/shaped' {
  import type * as Library from 'numpy-ts/node'

  const shaped: import('../numpy-ts.js').Shaped<typeof Library>
  // @ts-ignore: this module is never loaded, so its format does not matter
  export = shaped
}

declare module 'numpy-ts' {
  import type * as Library from 'numpy-ts/node'

  export * from 'numpy-ts/node'

  type AnyType = import('../numpy-ts.js').DType
  type Storage = Library.NDArrayCore['storage']

  /** An array whose shape is not known. Its methods are checked. */
  export type NDArray<D extends AnyType = AnyType> = import('../numpy-ts.js').NDArray<readonly number[], D>
  /** An array without methods, whose shape is not known. */
  export type NDArrayCore<D extends AnyType = AnyType> = import('../numpy-ts.js').NDArrayCore<readonly number[], D>

  export const NDArray: {
    new <D extends AnyType = AnyType>(storage: Storage, base?: NDArray): NDArray<D>
    prototype: NDArray
    fromStorage(storage: Storage, base?: NDArray): NDArray
  }
  export const NDArrayCore: {
    new <D extends AnyType = AnyType>(storage: Storage, base?: NDArrayCore): NDArrayCore<D>
    prototype: NDArrayCore
    fromStorage(storage: Storage, base?: NDArrayCore): NDArrayCore
  }

  // Every function and namespace that gives arrays.
  // biome-ignore format: a name on each line would take six screens
  export {abs, absolute, acos, acosh, add, all, allclose, amax, amin, angle, any, append,
    apply_along_axis, apply_over_axes, arange, arccos, arccosh, arcsin, arcsinh, arctan, arctan2, arctanh, argmax,
    argmin, argpartition, argsort, argwhere, around, array, array_split, asanyarray, asarray, asarray_chkfinite,
    ascontiguousarray, asfortranarray, asin, asinh, atan, atan2, atanh, atleast_1d, atleast_2d, atleast_3d, average,
    bincount, bindex, bitwise_and, bitwise_count, bitwise_invert, bitwise_left_shift, bitwise_not, bitwise_or,
    bitwise_right_shift, bitwise_xor, block, broadcast_arrays, broadcast_to, byteswap, cbrt, ceil, choose, clip,
    column_stack, compress, concat, concatenate, conj, conjugate, convolve, copy, copysign, corrcoef, correlate, cos,
    cosh, count_nonzero, cov, cross, cumprod, cumsum, cumulative_prod, cumulative_sum, deg2rad, degrees, delete, delete_,
    diag, diag_indices, diag_indices_from, diagflat, diagonal, diff, digitize, divide, divmod, dot, dsplit, dstack,
    ediff1d, einsum, empty, empty_like, equal, exp, exp2, expand_dims, expm1, extract, eye, fabs, 
    fft, fix, flatnonzero,
    flatten, flip, fliplr, flipud, float_power, floor, floor_divide, fmax, fmin, fmod, frexp, frombuffer, fromfile,
    fromfunction, fromiter, fromregex, fromregexFile, fromregexFileSync, fromstring, full, full_like, gcd, genfromtxt,
    genfromtxtFile, genfromtxtFileSync, geomspace, gradient, greater, greater_equal, heaviside, histogram,histogram_bin_edges, 
    histogram2d, histogramdd, hsplit, hstack, hypot, i0, identity, iindex, imag, in1d, indices,
    inner, insert, interp, intersect1d, invert, isclose, iscomplex, isfinite, isin, isinf, isnan, isnat, isneginf,
    isposinf, isreal, ix_, kron, lcm, ldexp, left_shift, less, less_equal, lexsort, linalg, linspace, load, loadNpy,
    loadNpySync, loadNpz, loadNpzFile, loadNpzFileSync, loadNpzSync, loadSync, loadtxt, loadtxtSync, log, 
    log1p, log2, log10,logaddexp, logaddexp2, logical_and, logical_not, logical_or, logical_xor, logspace, mask_indices,
    matmul, matrix_transpose, matvec, max, maximum, mean, median, meshgrid, min, minimum, mod, modf, moveaxis,
    multiply, nan_to_num, nanargmax, nanargmin, nancumprod, nancumsum, nanmax, nanmean, nanmedian, nanmin,
    nanpercentile, nanprod, nanquantile, nanstd, nansum, nanvar, negative, nextafter, nonzero, not_equal, ones,
    ones_like, outer, packbits, pad, parseNpy, parseNpyData, parseNpz, parseNpzSync, parseTxt, partition, percentile,
    permute_dims, poly, polyadd, polyder, polydiv, polyfit, polyint, polymul, polysub, polyval, positive, pow, power,
    prod, ptp, quantile, rad2deg, radians, random, ravel, ravel_multi_index, real, real_if_close, reciprocal, remainder,
    repeat, require, reshape, resize, right_shift, rint, roll, rollaxis, roots, rot90, round, row_stack, searchsorted,
    select, setdiff1d, setxor1d, sign, signbit, sin, sinc, sinh, sort, sort_complex, spacing, split, sqrt, square,
    squeeze, stack, std, subtract, sum, swapaxes, take, take_along_axis, tan, tanh, tensordot, tile, trace, transpose,
    trapezoid, tri, tril, tril_indices, tril_indices_from, trim_zeros, triu, triu_indices, triu_indices_from,
    true_divide, trunc, union1d, unique, unique_all, unique_counts, unique_inverse, unique_values, unpackbits,
    unravel_index, unstack, unwrap, vander, var, variance, vdot, vecdot, vecmat, view, vindex, vsplit, vstack, where,
    zeros, zeros_like 
  } from 'starshape/numpy-ts/auto/shaped'
}
