#!/usr/bin/env bash
# Installs the committed HEAD in each way that users do, and runs it. Needs the npm registry.
# Usage: tests/install/check.sh [clone] [user] [tarball] [git]      (all of them when none is named)
set -euo pipefail

repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
scratch=$(mktemp -d /tmp/fleetglass-install-XXXXXX)
chmod 755 "$scratch"
launcher=''
trap '[ -z "$launcher" ] || { kill "$launcher"; wait "$launcher"; } || true; rm -rf "$scratch"' EXIT
unset "${!FLEETGLASS_@}"

fail() { echo "FAILED: $*" >&2; exit 1; }
now_ms() { node -p 'Date.now()'; }
connection() { node -p "const file = require(process.argv[1]); $2" "$1/connection.json"; }
is_running() { ps -o stat= -p "$1" | grep -qv '^Z'; }

closed_folder() { mkdir -m 700 "$scratch/$1"; cd "$scratch/$1"; }
still_closed() { [ -n "$(find "$scratch/$1" -maxdepth 0 -perm 700)" ] || fail "the folder $1 was opened up"; }

# up <data folder> <command...>: starts it in the background, and returns when it serves a request.
up() {
  local data=$1 log=$scratch/up.log began
  shift
  began=$(now_ms)
  : >"$log"
  "$@" --data-dir "$data" --port 0 >"$log" 2>&1 &
  launcher=$!
  for _ in $(seq 6000); do
    grep -q 'Fleetglass is ready at' "$log" && break
    is_running "$launcher" || fail "$* ended: $(cat "$log")"
    sleep 0.05
  done
  grep -q 'Fleetglass is ready at' "$log" || fail "$* did not become ready: $(cat "$log")"
  echo "  ready in $(($(now_ms) - began)) ms"
  for path in readyz api/v1/components api/v1/docs assets/swagger-ui.css; do
    curl -fsS -o /dev/null -H "Authorization: Bearer $(connection "$data" file.token)" "$(connection "$data" file.url)/$path"
  done
  [ -f "$data/postgres/PG_VERSION" ] && [ ! -L "$data/postgres" ] || fail "the database is not in $data"
}

# down <data folder> <signal>: signals only the outermost process, and waits for all the others to end.
down() {
  local pids
  pids=$(connection "$1" 'Object.values(file.pids).join(" ")')
  kill -s "$2" "$launcher"
  wait "$launcher" 2>/dev/null || true
  launcher=''
  for pid in $pids; do
    for _ in $(seq 300); do is_running "$pid" || continue 2; sleep 0.1; done
    fail "process $pid outlived SIG$2"
  done
}

check_clone() {
  closed_folder clone
  git clone -q "$repository" checkout && cd checkout
  up "$scratch/clone/data" npm start --
  down "$scratch/clone/data" TERM
  up "$scratch/clone/data" npm start --
  down "$scratch/clone/data" KILL
  up "$scratch/clone/data" node deploy/launcher/bin/fleetglass.js up --processes
  down "$scratch/clone/data" KILL
  npm test -- tests/launcher/up.test.ts >"$scratch/test.log" 2>&1 || fail "npm test: $(cat "$scratch/test.log")"
  [ -z "$(git status --porcelain)" ] || fail "starting changed the checkout: $(git status --porcelain)"
  still_closed clone
}

check_user() {
  if [ "$(id -u)" != 0 ]; then
    echo '  not root, so the other checks run as an ordinary user'
    return
  fi
  closed_folder user
  git clone -q --no-hardlinks "$repository" checkout
  chown -R nobody .
  local as_user=(setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups
    env -i "HOME=$PWD" "PATH=$PATH" "npm_config_registry=$(npm config get registry)")
  cd checkout
  up "$scratch/user/data" "${as_user[@]}" npm start --
  down "$scratch/user/data" TERM
  "${as_user[@]}" npm test -- tests/launcher/up.test.ts >"$scratch/test.log" 2>&1 || fail "npm test: $(cat "$scratch/test.log")"
  still_closed user
}

# installed <name> <arguments of npm install...>
installed() {
  local name=$1
  shift
  closed_folder "$name"
  echo '{}' >package.json
  npm install --no-audit --no-fund --loglevel=error "$@"
  rm -rf "$scratch/source"
  # An empty cache, so that whatever npm skipped has to be fetched.
  up "$PWD/data" env "XDG_CACHE_HOME=$PWD/cache" node_modules/.bin/fleetglass up
  printf 'timestamp,value\n2026-01-05 10:00,41.5\n' >readings.csv
  node_modules/.bin/fleetglass import readings.csv --component amp-1 --key temperature --data-dir data >/dev/null
  down "$PWD/data" TERM
  still_closed "$name"
}

check_tarball() {
  git clone -q "$repository" "$scratch/source" && cd "$scratch/source"
  npm pack --loglevel=error --pack-destination "$scratch" >/dev/null
  installed tarball --ignore-scripts "$scratch"/fleetglass-*.tgz
}

check_git() {
  git clone -q "$repository" "$scratch/source"
  installed git "git+file://$scratch/source"
}

[ $# -gt 0 ] || set -- clone user tarball git
for check in "$@"; do
  echo "install check: $check"
  "check_$check"
done
echo 'install checks passed'
