// `numpy.random`, and its generators.

import type { Join } from '../../../support/list.js'

type Distributions = [
  'standard_cauchy, exponential, rayleigh, chisquare, pareto, power, standard_t, weibull',
  'normal, laplace, logistic, gumbel, lognormal, uniform, gamma, beta, wald, vonmises, f, triangular',
  'poisson, geometric, zipf, logseries, binomial, negative_binomial, hypergeometric',
  'multivariate_normal, dirichlet, multinomial, permutation',
]

type SharedMethods = `
    from numpy.random import ${Join<Distributions, ', '>}
    def __init__(self, seed: Any = None) -> None: ...
    def __getattr__(self, name: str, /) -> Unknown: ...`

export type Random = `
def rand randn(*sizes: Sizes): return Array("float64", Checked(sizes)) if sizes else float()
def random random_sample ranf sample standard_normal standard_exponential standard_cauchy(size: Sizes = None): return _drawn("float64", size)
def exponential rayleigh(scale=1, size: Sizes = None): return _drawn("float64", size, scale)
def chisquare standard_t(df, size: Sizes = None): return _drawn("float64", size, df)
def pareto power weibull(a, size: Sizes = None): return _drawn("float64", size, a)
def standard_gamma(shape, size: Sizes = None): return _drawn("float64", size, shape)
def normal laplace logistic gumbel(loc=0, scale=1, size: Sizes = None): return _drawn("float64", size, loc, scale)
def lognormal(mean=0, sigma=1, size: Sizes = None): return _drawn("float64", size, mean, sigma)
def uniform(low=0, high=1, size: Sizes = None): return _drawn("float64", size, low, high)
def gamma(shape, scale=1, size: Sizes = None): return _drawn("float64", size, shape, scale)
def beta(a, b, size: Sizes = None): return _drawn("float64", size, a, b)
def wald(mean, scale, size: Sizes = None): return _drawn("float64", size, mean, scale)
def vonmises(mu, kappa, size: Sizes = None): return _drawn("float64", size, mu, kappa)
def f(dfnum, dfden, size: Sizes = None): return _drawn("float64", size, dfnum, dfden)
def triangular(left, mode, right, size: Sizes = None): return _drawn("float64", size, left, mode, right)
def poisson(lam=1, size: Sizes = None): return _drawn("int64", size, lam)
def geometric logseries(p, size: Sizes = None): return _drawn("int64", size, p)
def zipf(a, size: Sizes = None): return _drawn("int64", size, a)
def binomial negative_binomial(n, p, size: Sizes = None): return _drawn("int64", size, n, p)
def hypergeometric(ngood, nbad, nsample, size: Sizes = None): return _drawn("int64", size, ngood, nbad, nsample)
def randint(low, high=None, size: Sizes = None, dtype: DType = "int64"): return _drawn(dtype, size, low, high or 0)
def multivariate_normal(mean, cov, size: Sizes = None, *arguments, **options): return Last(MatMul(Square(cov.shape), Vector(mean.shape)), _vectors("float64", size, mean))
def dirichlet(alpha, size: Sizes = None): return _vectors("float64", size, alpha)
def multinomial(n, pvals, size: Sizes = None): return _vectors("int64", size, pvals) if Is((n.ndim, pvals.ndim), (0, 1)) else Array("int64", Unknown())
def permutation(x, axis=0): return Array("int64", (x + 0,)) if Is(x.ndim, 0) else Array(x.dtype, x.shape)
def choice(a, size: Sizes = None, replace=True, p=None): return _drawn("int64", size) if Is(a.ndim, 0) else Last(Vector(a.shape), _chosen(a, size, ()))
def default_rng(seed=None): return Generator()
# One draw is a number of Python's own.
def _drawn(dtype, size, *parameters): return _alone(dtype, BroadcastAll(parameters.shapes)) if size is None else Array(dtype, Last(BroadcastInto(BroadcastAll(parameters.shapes), size), Checked(size)))
def _alone(dtype, shape): return Array(dtype, shape) if shape else int() if Is(dtype, "int64") else float() if Is(dtype, "float64", "float32") else Result(dtype, shape)
def _vectors(dtype, size, model: Array): return Array(dtype, Joined(size or (), (Vector(model.shape)[0],)))
# A list of unknown items may be one of strings or objects, whose draws are no scalars.
def _chosen(a, size, item): return Unknown() if Is(a.dtype, Unknown()) else Result(a.dtype, item) if size is None else Array(a.dtype, Joined(size, item))
`

export type Generators = `
class RandomState:${SharedMethods}
    from numpy.random import rand, randn, randint, choice, random, random_sample, standard_normal, standard_exponential, standard_gamma
class Generator:${SharedMethods}
    def random standard_normal standard_exponential(self, size: Sizes = None, dtype: DType = "float64"): return _drawn(dtype, size)
    def standard_gamma(self, shape, size: Sizes = None, dtype: DType = "float64"): return _drawn(dtype, size, shape)
    def integers(self, low, high=None, size: Sizes = None, dtype: DType = "int64", endpoint=False): return Result(dtype, BroadcastAll((low, high or 0).shapes)) if size is None else _drawn(dtype, size, low, high or 0)
    def choice(self, a, size: Sizes = None, replace=True, p=None, *, shuffle=True): return _drawn("int64", size) if Is(a.ndim, 0) else _chosen(a, size, Row(a.shape))
    def permuted(self, x: Array, *, axis=None): return Like(x, x.shape)
`
