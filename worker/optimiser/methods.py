from worker.optimiser.freeform import minimum


def optimise(rock, design, method, search):
    minimum.solve(rock.blocks.value, design.min_size, search)
