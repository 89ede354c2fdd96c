"""Prints the nanoseconds that SciPy takes for one Garwood interval at 1 sigma, on a whole array."""

import timeit

import numpy as np
from scipy import special

TAIL = special.ndtr(-1)


def garwood(counts):
    lower = np.where(counts > 0, special.gammaincinv(counts, TAIL), 0.0)
    return lower, special.gammainccinv(counts + 1, TAIL)


if __name__ == "__main__":
    sample = np.random.default_rng(3).integers(1, 1001, 20_000).astype(float)
    print("scipy", min(timeit.repeat(lambda: garwood(sample), number=1, repeat=30)) / len(sample) * 1e9)
