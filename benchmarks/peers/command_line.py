"""Prints the nanoseconds that whole commands take. Takes the launcher, a scratch folder and the rows for errorbars."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path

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


timed(launcher, "interval", "3")  # The launcher's first run builds and archives.
for _ in range(7):
    print("startJava", timed(Path(os.environ["JAVA_HOME"], "bin", "java"), "-version"))
    print("startTable", timed(launcher, "interval", "3"))
    print("startComputed", timed(launcher, "interval", "3", "--method", "fc", "--cl", "93%", "--background", "3.33"))
time_errorbars("errorbarsTenth", all_rows // 10)
time_errorbars("errorbars", all_rows)
