# shellcheck shell=bash
# What the guard and the report share: the build, a scratch folder, and a way to start the benchmarks' classes.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

(cd .. && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true --projects benchmarks --also-make package) >&2
scratch=$(mktemp -d "$PWD/target/scratch.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

# Runs a class on the JDK that JAVA_HOME names. JMH's forks inherit the flags.
run_class() {
  local name=$1
  shift
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" @../cache/src/main/resources/org/poissontables/cache/jvm.options \
    -Djava.awt.headless=true "-Dbenchmarks.scratch=$scratch" -cp "target/classes:$(<target/class-path)" \
    "org.poissontables.benchmarks.$name" "$@"
}
