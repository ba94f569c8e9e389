"""Section mechanics worked again from first principles, sharing no code with the library."""

import math


def area(name):
    return math.pi * (int(name[2:]) / 10) ** 2 / 4


def beta1(fc):
    return min(0.85, max(0.65, 0.85 - 0.05 * (fc - 280) / 70))


def balanced_ratio(fc, fy):
    return 0.85 * beta1(fc) * fc / fy * 6120 / (6120 + fy)


def least_ratio(fc, fy):
    return max(0.8 * math.sqrt(fc), 14) / fy


def steel_for(Mu, b, d, fc, fy):
    return 0.85 * fc * b / fy * (d - math.sqrt(d * d - 2 * Mu / (0.9 * 0.85 * fc * b)))


def nominal_moment(fc, fy, b, layers, bw=None, hf=0):
    """Mn about the top face, for steel given as (depth, area) pairs."""

    def forces(c):
        a, web = beta1(fc) * c, bw or b
        yield 0.85 * fc * web * a, a / 2
        yield 0.85 * fc * (b - web) * min(a, hf), min(a, hf) / 2
        for depth, steel in layers:
            yield steel * max(-fy, min(fy, 6120 * (c - depth) / c)), depth

    low, high = 1e-9, max(depth for depth, _ in layers)
    for _ in range(80):
        c = (low + high) / 2
        low, high = (c, high) if sum(force for force, _ in forces(c)) < 0 else (low, c)
    return -sum(force * depth for force, depth in forces(c))
