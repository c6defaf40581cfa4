#!/usr/bin/env bash
# Fills an empty server with generated data, and keeps its database and its answers for later releases to be tested on.
# Run it once for each release, from the repository's root:
#   keep.sh VERSION API_URL ADMIN_KEY POSTGRES_URL
# The server must allow webhooks to erp.example.com; the one made here is never called.
set -euo pipefail
version=$1 root=$2 key=$3 database=$4
here=$(dirname "$0")
api() { curl -sS --fail-with-body -H "Authorization: Bearer $key" "${@:2}" "$root/$1"; }
finish() { until api "$1/runs/$2" | jq -e .finishedAt >/dev/null; do sleep 0.2; done; }
run() { finish "$1" "$(api "$1/$2" -d "$3" | jq -r .id)"; }
# So far ahead that retention never deletes it.
later() { sed 's/2027-/2100-/g; s/2026-/2099-/g' "$@"; }

all=territories/stored-fields
api $all -X PUT -d '{"timeZone": "Europe/Berlin", "name": "Every field", "riskThreshold": 0.4, "fitting": {"maxPhases": 8},
  "nightly": {"cron": "30 2 * * *", "days": 5, "seconds": 60}}' >/dev/null
later src/test/resources/dev/punctual/format/every-field.json | api $all/imports --data-binary @- >/dev/null
run $all runs '{"from": "2100-01-11", "to": "2100-01-11", "options": {"iterations": 20}}'
api $all/webhooks/erp -X PUT -d '{"url": "https://erp.example.com/hook", "events": ["runFinished"]}' >/dev/null

day=territories/stored
api $day -X PUT -d '{"timeZone": "Europe/Berlin"}' >/dev/null
later docs/examples/problem.json | api $day/imports --data-binary @- >/dev/null
later docs/templates/completions.csv | api $day/completions --data-binary @- >/dev/null
run $day runs '{"from": "2100-01-11", "to": "2100-01-11", "options": {"seconds": 5, "method": "exact"}}'
run $day runs '{"from": "2100-01-11", "to": "2100-01-11", "publish": true, "options": {"iterations": 100}}'
api $day/events -d '[{"type": "started", "time": "2100-01-11T08:20", "requestId": "no-heating", "technicianId": "north-01"},
  {"type": "finished", "time": "2100-01-11T09:40", "requestId": "no-heating", "technicianId": "north-01"},
  {"type": "technicianOut", "time": "2100-01-11T07:00", "technicianId": "south-01"}]' >/dev/null
run $day replans '{"at": "2100-01-11T09:45", "publish": true, "options": {"iterations": 100}}'
api $day/bookings -d '{"at": "2100-01-11T09:50", "window": {"earliestStart": "2100-01-11T13:00", "latestStart": "2100-01-11T15:30"},
  "request": {"id": "booked", "location": {"lat": 52.52, "lon": 13.41}, "serviceType": "repair"}, "minOnTimeProbability": 0.5}' >/dev/null
api $day/distributions -X POST >/dev/null
api $all/distributions -X POST >/dev/null
api keys -d '{"name": "stored", "role": "viewer", "territories": ["stored"]}' >/dev/null

psql -q "$database" <<'SQL'
set search_path = punctual;
-- No real secrets are kept: the key becomes punctual_example.
update api_key set secret_hash = 'nb3NF1qYeK7lyDuGNiY-OcXLra61ace8m9te-2PFIqA';
update webhook set secret = 'whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA';
update run set finished_at = finished_at + interval '100 years';
update plan set created_at = created_at + interval '100 years';
update audit_entry set happened_at = happened_at + interval '100 years';
update territory set next_nightly_at = next_nightly_at + interval '100 years';
SQL

for territory in $all $day; do
  echo "$territory"
  printf "$territory/%s\n" skills technicians shifts service-types requests scenarios completions distributions calibration \
    events webhooks runs plans
  api "$territory/plans" | jq -r ".items[] | \"$territory/plans/\" + .id"
  echo "audit?territoryId=${territory#*/}"
done | while read -r path; do
  api "$path" | jq -c --arg path "$path" '{path: $path, answer: .}'
done >"$here/answers-$version.jsonl"

pg_dump --schema=punctual --no-owner --no-privileges --inserts --exclude-table-data=punctual.chore_queue "$database" |
  grep -v '^--\|^\\\|^$' >"$here/dump-$version.sql"
