#!/bin/sh
# Runs a synthetic market day on a running Headroom, from forecasts to settlement.
# Usage: examples/market-day.sh [http://localhost:8080]
set -eu
cd "$(dirname "$0")"
service="${1:-http://localhost:8080}"
api="$service/api/v1"
day='from=2026-07-15&to=2026-07-15'
evening='from=2026-07-15T16:00-04:00&to=2026-07-15T19:00-04:00'

call() {
  curl --silent --show-error --fail-with-body "$@"
}

post() {
  call --header 'Content-Type: application/json' --header 'Prefer: wait=120' --data-binary @- "$api/$1"
}

# The first value of a field, in JSON on standard input.
field() {
  grep -o "\"$1\":[^,}]*" | head -n 1 | cut -d : -f 2 | tr -d '"'
}

echo "1. Forecasts and last year's errors give the uncertainty requirements"
sh first-requirement.sh "$service" >/dev/null
call "$api/requirements?$evening&region=NYCA&product=DAY_AHEAD_30&format=csv" | cut -d , -f 1-4

echo "2. Post the resources and their offers, and commit the day by its date, buying those reserves too"
call --data-binary @synthetic-resources.csv "$api/resources" >/dev/null
call --data-binary @synthetic-offers-2026-07-15.csv "$api/offers" >/dev/null
study=$(echo '{"date": "2026-07-15", "regulationMw": 200, "storedUncertainty": {}, "relativeGap": 0.01}' | post commitment-studies)
ahead=$(echo "$study" | field clearing)
echo "Cost \$$(echo "$study" | field costDollars), of which prices leave \$$(echo "$study" | field unrecoveredDollars) unrecovered"
call "$api/clearings/$ahead/prices?$evening&zone=J&product=ENERGY&product=THIRTY&format=csv" | cut -d , -f 2,4-6

echo "3. In real time load runs high, and demand response is called at 17:00"
real=$(sed "1s/{/{\"commitmentFrom\": \"$ahead\",/" synthetic-real-time.json | post 'clearings?schedules=false' | field id)
call "$api/clearings/$real/prices?from=2026-07-15T16:45-04:00&to=2026-07-15T17:15-04:00&zone=J&product=ENERGY&product=THIRTY&format=csv" | cut -d , -f 2,4-6

echo "4. Settle the day"
call "$api/clearings/$ahead/settlement/totals?realTime=$real&$day&by=PRODUCT&format=csv" | cut -d , -f 2,4-
