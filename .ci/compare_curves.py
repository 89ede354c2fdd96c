"""Holds the NumPy and C readers of curves to the Java reader, and to refusing a wrong index. Takes what
compare_readers.py does."""

import csv
import io
import math
import random
import struct
import subprocess
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, "examples/python")
from poisson_tables import Table, TableError, _crc

work, programs = Path(sys.argv[1]), sys.argv[2:]
table_file = work / "curves.ptab"
chance = random.Random(2)


def java(*arguments, header="", rows=()):
    text = header + "\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)
    run = subprocess.run(["./poisson-tables", *arguments], input=text, text=True, capture_output=True, check=True)
    return list(csv.DictReader(io.StringIO(run.stdout)))


def ask(program, file, queries):
    text = "".join(" ".join(map(str, query)) + "\n" for query in queries)
    return subprocess.run([program, file], input=text, text=True, capture_output=True)


def answers(program, queries):
    run = ask(program, table_file, queries)
    assert run.returncode == 0, run.stderr
    return [tuple(map(float, line.split())) for line in run.stdout.splitlines()]


def ends(rows):
    return [(float(row["lower"]), float(row["upper"])) for row in rows]


def compare_surfaces():
    methods = ["FC", "feldman_cousins_1998", "cls", "bayes-uniform", "bayes-jeffreys", "lr", "cut-likelihood-ratio"]
    for method in methods:
        backgrounds = [1e-300, 12.5] + [12.5 * chance.random() ** 3 for _ in range(60)]
        queries = [(chance.randrange(21), b) for b in backgrounds]
        options = ["--method", method, "--cl", "91%", "--table", table_file]
        rows = java("interval", "--batch", "-", *options, header="n,background", rows=queries)
        assert list(zip(*table.surface(method, "91%").interval(*zip(*queries)))) == ends(rows), method
        name = {"FC": "feldman-cousins", "lr": "likelihood-ratio"}.get(method, method.replace("_", "-"))
        assert all(answers(program, [(name, 0.09, *q) for q in queries]) == ends(rows) for program in programs), method


def compare_weighted():
    sums = [(0.0, 0.0), (0.0, 2.0), (-1.5, 2.0)] + [(10 ** chance.uniform(-2, 5), chance.random()) for _ in range(99)]
    options = ["--cl", "91%", "--table", table_file, "--empty-weight", "1"]
    wanted = ends(java("errorbars", "-", *options, header="sumw,sumw2", rows=sums))
    assert list(zip(*table.weighted("91%").interval(*np.array(sums).T, 1))) == wanted
    assert all(answers(program, [("weighted", 0.09, *pair) for pair in sums]) == wanted for program in programs)


def compare_significance():
    """Libraries differ in the last bit of a logarithm, so this one is not held to the bit."""
    counts = [int(10 ** chance.uniform(-1, 6)) for _ in range(60)]
    bins = [(0, 0.0), (0, 1e6), (3, 1e-310)] + [(n, (n + 1) * math.exp(chance.gauss(0, 0.5))) for n in counts]
    rows = java("errorbars", "-", "--expected-column", "mean", header="count,mean", rows=bins)
    results = [table.significance().z(*zip(*bins))]
    results += [[z for z, in answers(program, [("significance", 0, *pair) for pair in bins])] for program in programs]
    for result in results:
        np.testing.assert_allclose(result, [float(row["z"]) for row in rows], rtol=1e-9, atol=1e-9)


def resealed(data):
    """Makes the checksums of a table of two columns right again."""
    crc = lambda start, length, state=0: _crc(np.frombuffer(bytes(data[start : start + length]), np.uint8), state)
    struct.pack_into("<I", data, 64 + 68, crc(*struct.unpack_from("<QQ", data, 64 + 72), crc(64, 68)))
    struct.pack_into("<I", data, 24, crc(64, 192))
    struct.pack_into("<I", data, 60, crc(0, 60))
    return data


def lie_about_the_index():
    """The C programs are built with sanitizers, which report any read outside the file's pages."""
    file = work / "lying.ptab"
    java("generate", "--out", file, "--method", "fc", "--cl", "90%", "--max-n", "1", "--max-background", "4")
    sound, queries = file.read_bytes(), [(n, b / 4) for n in (0, 1) for b in range(1, 17)]
    wanted = list(zip(*Table(file).surface("fc", "90%").interval(*zip(*queries))))
    offset, length = struct.unpack_from("<QQ", sound, 64 + 72)
    headings = offset + length - 4 * 32
    places = list(range(headings, headings + 4 * 32, 4))
    for curve in range(4):
        start, pieces, cells = struct.unpack_from("<III", sound, headings + 32 * curve + 20)
        places += [offset + start + 104 * pieces + 4 * i for i in (0, cells // 2 - 1)]
    refused = 0
    for place in places:
        for lie in (0, 1, 64, 0x7FF00000, 0x80000000, 0xFFFFFFF8):
            data = bytearray(sound)
            struct.pack_into("<I", data, place, lie)
            file.write_bytes(resealed(data))
            run = ask(programs[0], file, [("feldman-cousins", 0.1, *query) for query in queries])
            try:
                got = list(zip(*Table(file).surface("fc", "90%").interval(*zip(*queries))))
                assert got == wanted == [tuple(map(float, line.split())) for line in run.stdout.splitlines()]
            except TableError:
                assert run.stdout == "" and run.stderr == "the table is damaged\n", run.stderr
                refused += 1
    assert refused > 3 * len(places)
    return refused


grid = ["--method", "all", "--cl", "91%", "--max-n", "20", "--max-background", "12.5", "--weighted", "--significance"]
java("generate", "--out", table_file, *grid)
table = Table(table_file)
compare_surfaces()
compare_weighted()
compare_significance()
print(f"Surfaces and weighted bins agree to the bit, and {lie_about_the_index()} wrong indexes are refused")
