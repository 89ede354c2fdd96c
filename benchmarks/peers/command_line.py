"""Prints the nanoseconds that whole commands take. Takes the launcher, a scratch folder and the rows for errorbars."""

import os
import random
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True
import root_file

launcher, scratch, all_rows = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])


def timed(*command, **environment):
    start = time.perf_counter_ns()
    subprocess.run(command, check=True, capture_output=True, env={**os.environ, **environment})
    return time.perf_counter_ns() - start


def time_errorbars(name, rows):
    histogram = scratch / f"{name}.csv"
    if not histogram.exists():
        counts = random.Random(1)
        with histogram.open("w") as file:
            file.write("bin,count\n")
            file.writelines(f"{i},{counts.randrange(1001)}\n" for i in range(rows))
    for _ in range(3):
        (scratch / "out.csv").unlink(missing_ok=True)
        print(name, timed(launcher, "errorbars", histogram, "--out", scratch / "out.csv", JAVA_OPTS="-Xmx128m"))


def experiment(seed, dead=None):
    """Yields 300 histograms with 10^8 bins, as an experiment writes them: 18 faint maps, 36 spectra, the rest empty."""
    draw = random.Random(seed)
    for i in range(300):
        filled = i < 54 and i != dead
        if i % 3 == 0:
            hits = (round(draw.gauss(500, 50)) * 1002 + round(draw.gauss(500, 50)) for _ in range(3000 * filled))
            yield root_file.histogram(f"map{i:03}", (1000, 1000), Counter(hits))
        else:
            hits = (round(draw.gauss(500, 40)) for _ in range(20000 * filled))
            yield root_file.histogram(f"adc{i:03}", (4000,), Counter(hits))


def time_check():
    runs = [scratch / f"run{seed}.root" for seed in range(4)]
    for seed, run in enumerate(runs):
        if not run.exists():
            root_file.write(run, experiment(seed, dead=13 if seed == 0 else None))
    found = scratch / "found.csv"
    check = [launcher, "check", runs[0], "--out", found, "--reference", *runs[1:]]
    for _ in range(3):
        print("listFour", sum(timed(launcher, "histograms", run, JAVA_OPTS="-Xmx256m") for run in runs))
        for name, more, heap in ("check", [], "256m"), ("checkRegions", ["--regions"], "1g"):
            print(name, timed(*check, *more, JAVA_OPTS=f"-Xmx{heap}"))
            assert {row.split(",")[0] for row in found.read_text().splitlines()[1:]} == {"adc013"}


timed(launcher, "interval", "3")  # The launcher's first run builds and archives.
for _ in range(7):
    print("startJava", timed(Path(os.environ["JAVA_HOME"], "bin", "java"), "-version"))
    print("startTable", timed(launcher, "interval", "3"))
    print("startComputed", timed(launcher, "interval", "3", "--method", "fc", "--cl", "93%", "--background", "3.33"))
time_errorbars("errorbarsTenth", all_rows // 10)
time_errorbars("errorbars", all_rows)
time_check()
