"""Holds the NumPy and C readers to the Java reader's bits, and to refusing damage. Takes a folder and the programs."""

import csv
import io
import random
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, "examples/python")
from poisson_tables import Table, TableError

work, programs = Path(sys.argv[1]), sys.argv[2:]
table_file = work / "table.ptab"
LEVELS, BACKGROUNDS = ["1sigma", "91%", "7sigma"], [0.0, 3.27]


def java(*arguments, text=None):
    run = subprocess.run(["./poisson-tables", *arguments], input=text, text=True, capture_output=True, check=True)
    return list(csv.DictReader(io.StringIO(run.stdout)))


def ask(program, file, lines):
    return subprocess.run([program, file], input="".join(lines), text=True, capture_output=True)


def refuses(call, error):
    try:
        call()
    except error:
        return True
    return False


java("generate", "--out", table_file, "--method", "all", "--cl", ",".join(LEVELS), "--background", "0,3.27")
columns = java("info", table_file, "--format", "csv")
alphas = {column["cl"]: column["alpha"] for column in columns}
last_counts = {column["method"]: int(column["max_n"]) for column in columns} | {"cut-likelihood-ratio": 1000}
chance = random.Random(1)
table = Table(table_file)
queries, from_numpy = [], []
for method, last in last_counts.items():
    for level in LEVELS:
        for b in BACKGROUNDS:
            counts = [0, 1, 1000, min(1001, last), last] + [int(last ** chance.random()) for _ in range(40)]
            queries += [(method, level, n, b) for n in counts]
            from_numpy += zip(*table.column(method, level, b).interval(counts))

batch = "method,cl,n,background\n" + "".join("%s,%s,%d,%r\n" % query for query in queries)
rows = java("interval", "--batch", "-", "--table", table_file, text=batch)
from_java = [(float(row["lower"]), float(row["upper"])) for row in rows]
assert len(from_java) == 18 * 3 * 2 * 45 and from_numpy == from_java
for program in programs:
    run = ask(program, table_file, (f"{method} {alphas[level]} {n} {b}\n" for method, level, n, b in queries))
    assert [tuple(map(float, line.split())) for line in run.stdout.splitlines()] == from_java, run.stderr

for method, n, b in [("garwood", -1, 0), ("garwood", 2**53 + 1, 0), ("garwood", 2.5, 0), ("sterne", 1001, 0),
                     ("garwood", 1, -1), ("cls", 1, 3.3), ("wald", 1, 0)]:
    assert refuses(lambda: table.column(method, "91%", b).interval([n]), (ValueError, KeyError)), (method, n, b)
    assert all(ask(program, table_file, [f"{method} 0.09 {n} {b}\n"]).stdout == "" for program in programs)
assert refuses(lambda: table.column("cls", "91%", 3.27).interval([1], background=1), ValueError)

java("generate", "--out", work / "small.ptab", "--cl", "90%", "--max-n", "5")
sound = (work / "small.ptab").read_bytes()
flipped = [sound[:i] + bytes([sound[i] ^ 1]) + sound[i + 1 :] for i in range(len(sound))]
for damaged in flipped + [sound[:length] for length in range(len(sound))]:
    (work / "damaged").write_bytes(damaged)
    assert refuses(lambda: Table(work / "damaged").column("garwood", "90%"), TableError)
    run = ask(programs[0], work / "damaged", ["garwood 0.1 3 0\n"])
    assert run.stdout == "" and run.stderr.startswith(("the table is damaged", "the file is not a table")), run.stderr
print(f"{len(from_java)} intervals agree to the bit, and {2 * len(sound)} damaged files are refused")
