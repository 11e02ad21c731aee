#!/bin/sh
# Runs the Maven 3.9 that Tycho needs. Any installed Maven fetches it once, as an ordinary artifact.
set -eu
version=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/maven-dist"
maven="$cache/apache-maven-$version"
if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven is missing. Install any version (on Debian or Ubuntu: apt-get install maven)." >&2
    exit 2
  fi
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/get.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  # Outside the project, so that the old Maven does not try to load Tycho.
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. && tar xzf ./*.tar.gz) >&2
  # Another run may have got there first.
  mv "$download/apache-maven-$version" "$cache/" 2>/dev/null || [ -x "$maven/bin/mvn" ]
  rm -rf "$download"
fi
exec "$maven/bin/mvn" "$@"
