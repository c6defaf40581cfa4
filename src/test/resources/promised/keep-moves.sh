#!/usr/bin/env bash
# Adds a territory with bookings and a move to a server of release 0.1.0 that runs on that release's dump, and keeps the
# new rows and answers beside the dump. Run it from the repository's root:
#   keep-moves.sh API_URL ADMIN_KEY POSTGRES_URL
set -euo pipefail
root=$1 key=$2 database=$3
here=$(dirname "$0")
api() { curl -sS --fail-with-body -H "Authorization: Bearer $key" "${@:2}" "$root/$1"; }
firm=territories/stored-moves
job() { echo "{\"id\": \"$1\", \"location\": {\"lat\": 52.5, \"lon\": 13.41}, \"duration\": {\"type\": \"fixed\", \"minutes\": 60}${2:-}}"; }
shift_on() { echo "{\"id\": \"$1$2\", \"start\": \"2100-01-$2T08:00\", \"end\": \"2100-01-$2T16:00\", \"from\": {\"lat\": 52.5, \"lon\": $3}}"; }
book() { api $firm/bookings -d "{\"request\": $(job "$1"), \"window\": {\"earliestStart\": \"$2:00\", \"latestStart\": \"$2:59\"}}" >/dev/null; }

api $firm -X PUT -d '{"timeZone": "Europe/Berlin"}' >/dev/null
api $firm/imports -d "{\"technicians\": [{\"id\": \"a\", \"shifts\": [$(shift_on a 11 13.4), $(shift_on a 12 13.4)]},
  {\"id\": \"b\", \"shifts\": [$(shift_on b 11 13.2), $(shift_on b 12 13.2)]}],
  \"requests\": [$(job moved), $(job plain), $(job closed), $(job worked), $(job unskilled ', "skills": {"gas": 1}')]}" >/dev/null
run=$(api $firm/runs -d '{"from": "2100-01-11", "to": "2100-01-12", "publish": true, "options": {"iterations": 100}}' | jq -r .id)
until api "$firm/runs/$run" | jq -e .finishedAt >/dev/null; do sleep 0.2; done
book booked-long-ago 2100-01-12T09
# As retention does with a booking's plan after two days.
old=$(api $firm | jq -r .currentPlanId)
book booked 2100-01-12T14
api $firm/moves -d '{"requestId": "moved", "shiftId": "b12"}' >/dev/null
api $firm/requests/closed -X PATCH -d '{"status": "done"}' >/dev/null
api $firm/events -d '[{"type": "started", "time": "2100-01-11T08:20", "requestId": "worked", "technicianId": "a"},
  {"type": "finished", "time": "2100-01-11T09:40", "requestId": "worked", "technicianId": "a"}]' >/dev/null

psql -q "$database" <<SQL
set search_path = punctual;
delete from plan where id = '$old';
update run set finished_at = finished_at + interval '100 years' where territory_id = 'stored-moves';
update plan set created_at = created_at + interval '100 years' where territory_id = 'stored-moves';
update audit_entry set happened_at = happened_at + interval '100 years' where territory_id = 'stored-moves';
SQL

{
  echo $firm
  printf "$firm/%s\n" requests completions events runs plans plans/current plans/current/changes
  api $firm/plans | jq -r ".items[] | \"$firm/plans/\" + .id"
} | while read -r path; do
  api "$path" | jq -c --arg path "$path" '{path: $path, answer: .}'
done >"$here/answers-0.1.0-moves.jsonl"

{
  echo "SET session_replication_role = replica;"
  pg_dump --schema=punctual --data-only --inserts --exclude-table-data='punctual.*_queue' "$database" 2>/dev/null |
    grep '^INSERT\|^SELECT pg_catalog.setval' | grep -vxFf "$here/dump-0.1.0.sql"
  echo "SET session_replication_role = default;"
} >"$here/dump-0.1.0-moves.sql"
