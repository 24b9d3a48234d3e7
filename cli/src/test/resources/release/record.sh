#!/bin/sh
# Records what a built checkout promises into a folder named for its version. See README.md.
set -eu
checkout=$(cd -- "${1:?usage: record.sh CHECKOUT}" && pwd)
cd -- "$(dirname -- "$0")"
cirstaff=$checkout/cirstaff
version=$("$cirstaff" --version | sed -n '1s/^cirstaff //p')
mkdir "$version" "$version/runs"

grep -v '^#' commands.txt | while read -r name line; do
    out=$(mktemp -d)
    code=0
    # shellcheck disable=SC2046 # the line is split at blanks
    "$cirstaff" $(echo "$line" | sed "s|IN/|inputs/|g; s|OUT/|$out/|g; s|MODEL|$version/model.json|") \
        </dev/null >"$out/stdout" 2>"$out/stderr" || code=$?
    [ "$name" != fit-model ] || cp "$out/model.json" "$version/"
    {
        printf '%s\nexit %s\n' "$line" "$code"
        for file in "$out"/*; do
            echo "==> ${file##*/}"
            sed "s|inputs/|IN/|g" "$file"
        done
    } >"$version/runs/$name.txt"
    rm -r "$out"
done

{ "$cirstaff" --help | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p' && echo validate conjecture; } | while read -r command; do
    # shellcheck disable=SC2086 # a command may be two words
    "$cirstaff" $command --help </dev/null | sed -n "s/^  \(-.\), \(--[^ =]*\)\([^ ]*\).*/$command \1\3\\
$command \2\3/p; s/^      \(--[^ ]*\).*/$command \1/p"
done >"$version/flags.txt"

java -cp "$checkout/cli/target/cirstaff.jar:$checkout/cli/target/lib/*" \
    ../../java/org/cirstaff/cli/release/Signatures.java "$checkout"/cli/target/cirstaff.jar \
    "$checkout"/cli/target/lib/cirstaff-*.jar >"$version/signatures.txt"
