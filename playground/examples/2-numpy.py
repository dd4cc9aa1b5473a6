# NumPy, without annotations.

from typing import reveal_type

import numpy as np


def standardise(x):
    return (x - x.mean(axis=1)) / x.std()


data = np.zeros((100, 3), dtype=np.int32)
reveal_type(data.T @ data * 0.5)

# The means need keepdims=True.
standardise(data)
