"""Seeded problems of a few dozen variables, each kind made to need some of the ways to prove."""

import itertools
import re


def literal(random, variables):
    return random.choice(("", "~")) + f"x{random.randint(1, variables)}"


def knapsack_rows(random):
    """Cutting planes, cardinality cores, counters as rows, the relaxation, and numbers of any width."""
    variables, largest = random.randint(8, 28), random.choice((1, 3, 20, 1000, 10 ** 12, 10 ** 25))
    lines = []
    if random.random() < 0.9:
        heaviest = random.choice((1, 9, 1000, 10 ** 20))
        costs = (f"{random.randint(-heaviest // 3, heaviest)} x{number}" for number in range(1, variables + 1))
        lines.append(f"{random.choice(('min', 'min', 'max'))}: {' '.join(costs)} {random.choice(('', '-7'))} ;")
    for _ in range(random.randint(2, variables)):
        factor = random.choice((1, 1, 1, 3))
        sizes = [factor * random.randint(1, largest) for _ in range(random.randint(2, min(variables, 12)))]
        terms = " ".join(f"{size} {literal(random, variables) if random.random() < 0.4 else f'x{number}'}"
                         for size, number in zip(sizes, random.sample(range(1, variables + 1), len(sizes))))
        relation = random.choices((">=", "<=", "="), (10, 3, largest < 4))[0]
        share = random.uniform(0.1, 0.5) if relation != "<=" else random.uniform(0.5, 0.9)
        lines.append(f"{terms} {relation} {int(share * sum(sizes)) + 1} ;")
    for _ in range(random.randint(0, 3)):
        one, other = random.sample(range(1, variables + 1), 2)
        lines.append(random.choice((f"1 x{one} -1 x{other} = 0 ;", f"1 x{one} 1 x{other} = 1 ;", f"2 x{one} >= 1 ;")))
    return lines


def integers(random):
    """Integers in binary: their bounds, order literals and cuts, and sums of rows that pass 64 bits."""
    numbers, widest = itertools.count(1), random.choice((3, 6, 24))
    bits = [list(itertools.islice(numbers, random.randint(1, widest))) for _ in range(random.randint(4, 9))]

    def written(factors):
        return " ".join(f"{factor << place} x{bit}" for factor, own in factors for place, bit in enumerate(own))

    heaviest, largest = random.choice((9, 1000, 10 ** 20)), random.choice((4, 4, 30, 10 ** 6, 10 ** 21))
    defined = [list(itertools.islice(numbers, widest + 2)) for _ in range(random.randint(0, 3))]
    lines = [f"min: {written((random.randint(-heaviest // 3, heaviest), own) for own in bits + defined)} ;"]
    for index, own in enumerate(defined):
        factors = [(random.randint(-3, 1), other) for other in random.sample(bits + defined[:index], 2)]
        lines.append(f"{written([(1, own), *factors])} {random.choice(('=', '>='))} {random.randint(0, 1 << widest)} ;")
        lines.append(f"{written([(1, own)])} <= {random.randint(3 << widest, 4 << widest)} ;")
    values = {own[0]: random.randrange(1 << len(own)) for own in bits}
    for _ in range(random.randint(4, 14)):
        factors = [(random.randint(-largest // 2, largest), own) for own in random.sample(bits, random.randint(1, 4))]
        relation = random.choices((">=", "<=", "="), (6, 3, largest < 5))[0]
        side = sum(factor * values[own[0]] for factor, own in factors) + random.randint(-largest, largest) // 4
        lines.append(f"{written(factors)} {relation} {side - {'>=': largest, '<=': -largest, '=': 0}[relation]} ;")
    return lines


def signed(random, variables, count):
    return [random.choice((1, -1)) * random.randint(1, variables) for _ in range(count)]


def as_wcnf(clauses):
    return [f"{weight} {' '.join(map(str, clause))} 0" for weight, clause in clauses]


def weighted_clauses(random):
    """Cores, totalizers, hardening, and soft clauses that repeat, are empty, always hold or weigh nothing."""
    variables, heaviest = random.randint(6, 30), random.choice((1, 5, 1000))
    hard = [("h", signed(random, variables, random.choice((2, 3, 3, 3))))
            for _ in range(random.randint(0, 3 * variables))]
    soft = [(random.randint(random.random() < 0.9, heaviest),
             signed(random, variables, random.choice((0, 1, 1, 2, 2, 2, 3))))
            for _ in range(random.randint(variables, 4 * variables))]
    clauses = hard + soft + random.choices(soft[:4], k=5)
    random.shuffle(clauses)
    return as_wcnf(clauses)


def covering(random):
    """Pure and dominated literals, cliques of terms, and reduced costs."""
    sets = random.randint(8, 40)
    rows = [random.sample(range(1, sets + 1), random.choice((2, 2, 2, 3, 4)))
            for _ in range(random.randint(sets, 4 * sets))]
    rows += map(list, itertools.combinations(random.sample(range(1, sets + 1), 5), 2))
    heaviest = random.choice((1, 30))
    return as_wcnf([("h", row) for row in rows] + [(random.randint(1, heaviest), [-one]) for one in range(1, sets + 1)])


def pigeons(random, spare_birds=None):
    """Ladders that presolve recovers and CaDiCaL encodes again, and refutations that take many conflicts."""
    holes = random.randint(3, 6)
    birds = holes + (spare_birds or random.randint(0, 1))
    place = [[1 + bird * holes + hole for hole in range(holes)] for bird in range(birds)]
    clauses = [(random.choice(("h",) * 12 + (3,)), row) for row in place]
    rungs = itertools.count(birds * holes + 1)
    for column in zip(*place):
        ladder = list(itertools.islice(rungs, birds - 1))
        for index, rung in enumerate(ladder):
            clauses += [("h", [-column[index], rung]), ("h", [-rung, -column[index + 1]])]
        clauses += [("h", [-low, high]) for low, high in zip(ladder, ladder[1:])]
    return as_wcnf(clauses + [(random.randint(1, 9), [-one]) for row in place for one in row])


def count(random, literals, limit, fresh, clauses):
    """A totalizer that is split anywhere. Its clauses for too few true literals start with a 0."""
    if len(literals) == 1:
        return literals
    middle = random.randint(1, len(literals) - 1)
    halves = literals[:middle], literals[middle:]
    left, right = ([0, *count(random, half, limit, fresh, clauses), 0] for half in halves)
    sums = list(itertools.islice(fresh, min(limit, len(literals))))
    for one, other in itertools.product(range(len(left) - 1), range(len(right) - 1)):
        if 0 < one + other <= len(sums):
            clauses.append([sums[one + other - 1], -left[one], -right[other]])
        if one + other < len(sums):
            clauses.append([0, -sums[one + other], left[one + 1], right[other + 1]])
    return sums


def counters(random):
    """Totalizers that presolve turns into rows, with hard and soft bounds from either side."""
    variables, clauses = random.randint(10, 20), []
    fresh = itertools.count(variables + 1)
    for _ in range(random.randint(1, 5)):
        own, limit, two_sided = [], random.randint(3, 6), random.random() < 0.6
        sums = count(random, signed(random, variables, random.randint(4, 10)), limit, fresh, own)
        clauses += [("h", [one for one in clause if one]) for clause in own if clause[0] or two_sided]
        clauses += [(random.choice(("h", "h", 7)), [bound]) for bound in (-sums[-1], random.choice(sums[:-1]))]
    return as_wcnf(clauses + [(random.randint(1, 9), signed(random, variables, 2)) for _ in range(3 * variables)])


def circuit(random):
    """Gates that variable elimination resolves away, and clauses that it shortens."""
    inputs, clauses = random.randint(5, 12), []
    last = inputs + random.randint(10, 60)
    for gate in range(inputs + 1, last + 1):
        operands = signed(random, gate - 1, random.choice((2, 2, 3)))
        clauses += [[gate, *(-operand for operand in operands)], *([-gate, operand] for operand in operands)]
    clauses += [signed(random, last, random.choice((2, 3, 3))) for _ in range(random.randint(0, last // 2))]
    wishes = [(random.randint(1, 9), [one]) for one in signed(random, last, 12)]
    return as_wcnf([("h", clause) for clause in clauses] + wishes)


def other_dialects(random):
    """What the checker reads only once it is converted: soft rows, products, a top, and fractions."""
    variables = random.randint(5, 12)
    lines = [f"soft: {random.choice(('', 5, 40))} ;"]
    for _ in range(random.randint(3, 25)):
        products = [[literal(random, variables) for _ in range(random.choice((1, 1, 2)))]
                    for _ in range(random.randint(1, 5))]
        terms = " ".join(f"{random.randint(-4, 6)} {' '.join(product)}" for product in products)
        weight = f"[{random.randint(1, 40) / 4}] " if random.random() < 0.9 else ""
        lines.append(f"{weight}{terms} {random.choice(('>=', '=', '!=', '<'))} {random.randint(0, 4)} ;")
    return lines


def colouring(random):
    """Symmetry, cliques, and rows whose parity is a cut."""
    vertices, colours = random.randint(5, 9), random.randint(3, 5)
    used = [f"x{1 + colour}" for colour in range(colours)]
    has = [[f"x{1 + colours * (1 + vertex) + colour}" for colour in range(colours)] for vertex in range(vertices)]
    lines = [f"min: 1 {' 1 '.join(used)} ;"] * (random.random() < 0.8)
    lines += [f"1 {' 1 '.join(row)} {random.choice(('=', '>='))} 1 ;" for row in has]
    for one, other in itertools.combinations(has, 2):
        if random.random() < 0.55:
            lines += [f"1 {cost} -1 {left} -1 {right} >= 0 ;" for cost, left, right in zip(used, one, other)]
    return lines


def parities(random):
    """Parities as clauses and as equations, some of them saturated, and sums whose two sides cross."""
    variables, lines = random.randint(10, 24), []
    carries = (f"x{number}" for number in itertools.count(variables + 1))
    if random.random() < 0.5:
        lines.append(f"min: {' '.join(f'{random.choice((1, 30))} x{number}' for number in range(1, 11))} ;")
    for _ in range(variables + random.randint(-6, 2)):
        names = [f"x{number}" for number in random.sample(range(1, variables + 1), random.randint(3, 6))]
        odd = random.randint(0, 1)
        if random.random() < 0.5:
            lines.append(f"1 {' 1 '.join(names)} -2 {next(carries)} -4 {next(carries)} = {odd} ;")
            continue
        lines += [f"{' '.join(f'1 {sign}{name}' for sign, name in zip(signs, names))} >= 1 ;"
                  for signs in itertools.product(("", "~"), repeat=len(names)) if signs.count("~") % 2 != odd]
    if random.random() < 0.1:
        terms = " ".join(f"{random.randint(100, 999)} x{number}" for number in range(1, 10))
        lines += [f"{terms} >= 2000 ;", f"{terms} <= 1999 ;"]
    return lines


def cost_network(random):
    """Exactly-one groups, some large enough to be split, with costs of either sign for pairs of their values."""
    numbers, lines = itertools.count(1), []
    groups = [[f"x{next(numbers)}" for _ in range(random.choice((2, 3, 4, 11)))] for _ in range(random.randint(4, 6))]
    terms = [f"{random.randint(-3, 9)} {value}" for group in groups for value in group]
    for group in groups:
        lines.append(f"1 {' 1 '.join(group)} = 1 ;")
    for one, other in itertools.combinations(groups, 2):
        for first, second in itertools.product(one, other):
            if random.random() < 0.03:
                lines.append(f"1 ~{first} 1 ~{second} >= 1 ;")
            elif random.random() < 0.6:
                product = f"x{next(numbers)}"
                terms.append(f"{random.randint(-4, 20)} {product}")
                lines += [f"1 {product} 1 ~{first} 1 ~{second} >= 1 ;", f"2 ~{product} 1 {first} 1 {second} >= 2 ;"]
    return [f"min: {' '.join(terms)} ;", *lines]


def budget(random):
    """A decision problem whose one long row is taken for a cost."""
    variables, heaviest = random.randint(40, 50), random.choice((1, 1, 5))
    lines = [f"1 {' 1 '.join(f'x{number}' for number in random.sample(range(1, variables + 1), size))} >= 1 ;"
             for size in random.choices((2, 2, 3), k=2 * variables)]
    terms = " ".join(f"{random.randint(1, heaviest)} x{number}" for number in range(1, variables + 1))
    return [*lines, f"{terms} <= {int(random.uniform(0.3, 0.5) * variables * (1 + heaviest) / 2)} ;"]


def switches(random):
    """Big-M rows, some of whose variables are nothing but their switch."""
    count, lines = random.randint(6, 12), []
    served = [[f"x{count * (1 + client) + 1 + site}" for site in range(count)] for client in range(6)]
    for site, own in enumerate(zip(*served)):
        lines.append(f"1 {' 1 '.join(own)} -{random.choice((6, 6, 50, 4))} x{1 + site} <= 0 ;")
    for row in served:
        terms = " ".join(f"{random.choice((1, 1, 2, 3, -1))} {name}" for name in random.sample(row, 5))
        lines.append(f"{terms} >= 2 ;")
    costs = [*(f"x{1 + site}" for site in range(count)), *random.sample(served[0], 2), "~" + served[1][0]]
    return [f"min: {' '.join(f'{random.randint(1, 9)} {name}' for name in costs)} ;", *lines]


def band(random):
    """Rows over near variables only, in one piece or in several, which dynamic programming solves."""
    variables, width = random.randint(30, 60), random.randint(3, 6)
    lines = [f"min: {' '.join(f'{random.randint(-9, 20)} x{number}' for number in range(1, variables + 1))} ;"]
    for first in random.choices(range(1, variables - width + 1), k=variables):
        names = random.sample(range(first, first + width + 1), random.randint(3, 4))
        terms = " ".join(f"{random.randint(1, 3)} {random.choice(('', '', '~'))}x{number}" for number in names)
        lines.append(f"{terms} >= {random.randint(1, 2)} ;")
    return lines


KINDS = [knapsack_rows, integers, weighted_clauses, covering, pigeons, colouring, counters, circuit, other_dialects,
         parities, cost_network, budget, switches, band]


def side_by_side(problems):
    """One problem with these as its components. All are WCNF or all are OPB, whose goal becomes the least cost."""
    terms, lines = [], []
    for part, problem in enumerate(problems):
        def rename(number):
            return f"{number[1]}{len(problems) * int(number[2]) + part}"
        for line in problem:
            line = re.sub(r"(x)(\d+)" if ";" in line else r"( -?)([1-9]\d*)", rename, line)
            if line.startswith(("min:", "max:")):
                terms += re.findall(r"\S+ ~?x\d+", line)
            else:
                lines.append(line)
    return [f"min: {' '.join(terms)} ;", *lines] if terms else lines


def settings(random):
    """Mostly without local search, which would leave the provers little to do, and with frequent restarts."""
    if random.random() < 0.15:
        return [f"--preset={random.choice(('auto', 'exact', 'hybrid-mip'))}", f"--threads={random.choice((1, 3))}"]
    choices = {
        "share.local": (0, 0, 0.1), "share.cadical": (0, 100), "share.cores": (0, 1, 1), "share.lp": (0, 0, 5),
        "share.polish": (0, 0, 1), "share.lns": (0,), "share.mip-lns": (0,), "share.annealing": (0,),
        "share.meet-in-the-middle": (0,), "presolve.rounds": (0, 1, 8), "cdcl.reduce-interval": (1, 3, 1000),
        "cdcl.luby-unit": (1, 100), "cdcl.analysis": ("alternate", "cuts", "clauses"), "cores.bounded": ("on", "off"),
        "cores.patience": (1, 2000), "cores.clique-ticks": (0, 2e7), "cores.probe-share": (0, 0.5, 1),
        "share.branch-and-cut": (0, 0, 100), "cuts.rounds": (0, 2, 200), "cuts.tree-share": (0, 5),
        "branch-and-cut.strong-share": (0, 1), "share.symmetry": (0, 0, 100), "symmetry.least-order": (0, 3),
        "share.branch-and-bound": (0, 0, 100), "branch-and-bound.least-density": (0, 0.03, 1),
        "presolve.elimination": ("on", "off"), "presolve.costly-literals": (0, 20000000),
        "share.totalizer": (0, 0, 100), "sharing.glue": (0, 2, 100), "cdcl.vivify-share": (0, 0.2, 10),
        "cores.longest-row": (0, 300), "share.cost-network": (0, 100), "share.buckets": (0, 0, 100),
    }
    chosen = {name: random.choice(values) for name, values in choices.items()}
    alone = random.choice((None, None, "share.branch-and-cut", "share.branch-and-bound", "share.symmetry",
                           "share.totalizer"))
    chosen["share.linear"] = random.choice((0, 1)) if chosen["share.cores"] else 1
    chosen["share.first"] = 0 if chosen["share.cadical"] and random.random() < 0.5 else 1
    if alone:  # the others would end a small problem within their first turn
        others = "cadical", "first", "cores", "linear", "branch-and-bound", "totalizer"
        chosen |= {f"share.{name}": 0 for name in others}
        chosen |= {"share.branch-and-cut": 1, alone: 100, "share.local": 0.1}
    return [f"--set={name}={value}" for name, value in chosen.items()]
