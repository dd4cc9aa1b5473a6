# Habits of working array code, which has no annotations. None of them is an error.
import numpy as np

class Estimator:
    def __init__(self):
        self.weights = None
        self.layers = {"first": np.zeros((3, 2))}
        self.bias = np.zeros(3)

    def fit(self, x, y=None):
        self.weights = np.zeros(len(x))
        self.layers["second"] = np.zeros(2)

    def score(self, x):
        return self.weights[0] + self.penalty(x) + self.layers["second"] @ np.ones(2)

class Ridge(Estimator):
    def fit(self, data, labels): ...
    def penalty(self, x): ...

def split(x, with_rest):
    if with_rest:
        return x[0], x[1], x[2:]
    return x[0], x[1]

def nearest(points, names):
    best = None
    for place in range(len(points)):
        best = place
    first, second = split(points, False)
    return [first, second][best]

def mean_row(count):
    total = 0
    for _ in range(count):
        total += np.ones(3)
    return total.reshape(1, 3)

def turned(flip):
    x, w = np.ones((2, 3)), np.ones((3, 5))
    if flip:
        x, w = np.ones((2, 4)), np.ones((4, 5))
    return x @ w

activations = [np.ones(3)]
activations.append(np.ones(5))
Estimator().bias = np.zeros(7)

def slip(x):
    return np.ones(3) + np.ones(4)  # E

def crossed(word):
    population = []
    population.append(word)
    first, second = np.random.choice(population, size=2)
    return first[:1] + second[1:]
