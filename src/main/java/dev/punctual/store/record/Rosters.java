package dev.punctual.store.record;

import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.RosterShifts;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.schedule.roster.RosterCheck;
import dev.punctual.store.database.Database;
import dev.punctual.store.territory.Territory;
import dev.punctual.store.territory.TerritoryRow;
import dev.punctual.travel.Location;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stores a territory's rosters and time off. */
@ApplicationScoped
public class Rosters {
    @Inject
    Database database;

    @Inject
    RecordReader reader;

    /** Whether the territory has any roster, or any shift that one has made. This takes a single query. */
    public boolean areInUse(String territoryId) {
        return database.lookUp(session ->
                Database.sql(session, Boolean.class, """
                select exists (select from roster where territory_id = ?1)
                    or exists (select from made_shift where territory_id = ?1)""", territoryId).getSingleResult());
    }

    public List<Roster> all(String territoryId) {
        return database.read(session -> reader.select(session, RecordCollection.ROSTER, territoryId, "true"));
    }

    /** Reads what is needed to make the shifts from the first day to the last. */
    public RosterShifts between(Territory territory, LocalDate first, LocalDate last) {
        List<TimeOff> timeOff = database.read(session -> reader.select(
                session,
                RecordCollection.TIME_OFF,
                territory.id(),
                "r.lastDate >= ?2 and r.firstDate <= ?3",
                first,
                last));
        return new RosterShifts(all(territory.id()), timeOff, territory.timeZone(), territory.startPlace());
    }

    /** Locks the territory, and reads what is needed to check these rosters and any time off. */
    public RosterCheck checkFor(String territoryId, List<Roster> rosters) {
        return database.write(session -> {
            TerritoryRow territory = TerritoryRow.lock(session, territoryId);
            Location startPlace = territory.toModel().startPlace();
            Set<String> locationIds = rosters.stream()
                    .flatMap(roster -> roster.hours().stream())
                    .flatMap(hours ->
                            Stream.of(startPlace, hours.from(), hours.terms().to()))
                    .filter(Objects::nonNull)
                    .flatMap(place -> Stream.ofNullable(place.id()))
                    .collect(Collectors.toSet());
            List<String> technicianIds = Database.sql(
                            session, String.class, "select id from technician where territory_id = ?1", territoryId)
                    .getResultList();
            return new RosterCheck(Set.copyOf(technicianIds), startPlace, territory.standInAmong(locationIds));
        });
    }

    /** Stores checked records, replacing any with the same ids. The caller must hold the territory's lock. */
    public WriteOutcome write(String territoryId, List<Roster> rosters, List<TimeOff> timeOff) {
        return database.write(session -> RecordCollection.ROSTER
                .replace(session, territoryId, rosters)
                .plus(RecordCollection.TIME_OFF.replace(session, territoryId, timeOff)));
    }

    /**
     * Locks the territory, and deletes a technician's roster, time off and notes of made shifts. Returns the ids of the
     * shifts that are still as the roster made them.
     */
    public Set<String> deleteOfTechnician(String territoryId, String technicianId) {
        return database.write(session -> {
            TerritoryRow.lock(session, territoryId);
            return Set.copyOf(Database.sql(session, String.class, """
                    with no_roster as (delete from roster where territory_id = ?1 and id = ?2),
                    no_leave as (delete from time_off where territory_id = ?1 and technician_id = ?2),
                    made as (delete from made_shift where territory_id = ?1 and technician_id = ?2 returning id, digest)
                    select id from made join shift using (id, digest) where territory_id = ?1
                    """, territoryId, technicianId)
                    .getResultList());
        });
    }
}
