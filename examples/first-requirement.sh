#!/bin/sh
# Loads the synthetic examples into a running Headroom and prints one hour's requirements.
# Usage: examples/first-requirement.sh [http://localhost:8080]
set -eu
cd "$(dirname "$0")"
service="${1:-http://localhost:8080}"
api="$service/api/v1"

call() {
  curl --silent --show-error --fail-with-body "$@"
  echo
}

healthy() {
  curl --silent --fail --output /dev/null "$@" "$service/actuator/health"
}

if ! healthy; then
  echo "Waiting for Headroom at $service. Start it with ./mvnw spring-boot:run, whose first run takes a few minutes." >&2
  healthy --retry 600 --retry-delay 1 --retry-connrefused || { echo "It did not answer in ten minutes." >&2; exit 1; }
fi

echo "1. Post history for 2025"
call --data-binary @synthetic-history-2025.csv "$api/history"

echo "2. Compute that year's statistics"
call --header 'Content-Type: application/json' --data '{"year": 2025}' --output /dev/null \
  --write-out "HTTP %{http_code}, at $api/statistics/2025" "$api/statistics"

echo "3. Post a day-ahead forecast for July 15, 2026"
call --data-binary @synthetic-forecast-2026-07-15.csv "$api/forecasts"

echo "4. Read the statewide day-ahead requirement for 17:00"
call "$api/requirements?from=2026-07-15T17:00-04:00&to=2026-07-15T18:00-04:00&region=NYCA&product=DAY_AHEAD_30"
