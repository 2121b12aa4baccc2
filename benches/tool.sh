#!/usr/bin/env bash
# Times the tool against mawk on one table, and `verify` against `generate`.
# Usage: benches/tool.sh [ROWS]. Set DATATRON to time a tool that is built already.
set -euo pipefail
cd "$(dirname "$0")/.."
rows=${1:-1000000}
[ -n "${DATATRON:-}" ] || cargo build --quiet --release --features cli
tool=${DATATRON:-target/release/datatron}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

mawk -v rows="$rows" 'BEGIN {
    srand(1960); print "id,x,v,note"
    for (i = 1; i <= rows; i++) printf "%d,%.6f,%.3f,run%d\n", i, 12 * rand() - 6, 100 * rand(), i % 97
}' > "$work/table.csv"
"$tool" generate --machine 220 --count "$rows" > "$work/vectors.tsv"

# The least of five runs, in microseconds.
best() {
    for _ in 1 2 3 4 5; do
        start=${EPOCHREALTIME/[.,]/}
        "$@" > "$work/out" 2> /dev/null
        echo $((${EPOCHREALTIME/[.,]/} - start))
    done | sort -n | sed -n 1p
}
row() {
    mawk -v name="$1" -v ours="$2" -v peer="$3" -v theirs="$4" -v rows="$rows" \
        'BEGIN { printf "| `%s` | %.0f | `%s` | %.2f |\n", name, 1000 * ours / rows, peer, theirs / ours }'
}
by_mawk() { mawk -F, "NR > 1 { printf \"%.8f\\n\", $1 }" "$work/table.csv"; }

printf '| command | ns for a row | peer | ratio |\n|---|--:|---|--:|\n'
row sin "$(best "$tool" sin --routine balgol -f plain --column x -i "$work/table.csv")" \
    mawk "$(best by_mawk 'sin($2)')"
row eval "$(best "$tool" eval --routine balgol -f plain 'v^2*sin(2*x)/9.81' -i "$work/table.csv")" \
    mawk "$(best by_mawk '$3^2*sin(2*$2)/9.81')"
row verify "$(best "$tool" verify --machine 220 "$work/vectors.tsv")" \
    generate "$(best "$tool" generate --machine 220 --count "$rows")"
