"""Seeded beams of every kind, with places on a grid of half metres."""

import random

from quizgen.mechanics.beams import Beam, Couple, DistributedLoad, Force, Stiffness, Support


def random_beam(seed, stepped=True):
    chance = random.Random(seed)
    length = chance.randint(4, 10)
    grid = [step / 2 for step in range(2 * length + 1)]
    loads = tuple(random_load(chance, grid) for _ in range(chance.randint(1, 4)))
    starts = [0, *sorted(chance.sample(grid[1:-1], chance.randint(0, 2) if stepped else 0))]
    stiffness = tuple(Stiffness(chance.randint(1, 9) * 1e6, start) for start in starts)
    return Beam(length, random_supports(chance, grid), loads, stiffness)


def random_supports(chance, grid):
    places = sorted(chance.sample(grid, chance.choice([1, 2, 2, 3, 4])))
    kinds = ["clamp"] if len(places) == 1 else ["pin", "roller", "roller", "clamp"]
    return tuple(Support(x, chance.choice(kinds)) for x in places)


def random_load(chance, grid):
    size = chance.choice([-1, 1, 1]) * chance.randint(1, 20) * 1000
    start, end = sorted(chance.sample(grid, 2))
    return chance.choice(
        [
            Force(chance.choice(grid), size),
            Couple(chance.choice(grid), size),
            DistributedLoad(start, end, size, size),
            DistributedLoad(start, end, size, chance.randint(-5, 20) * 1000),
        ]
    )
