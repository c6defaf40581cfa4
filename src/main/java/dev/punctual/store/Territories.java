package dev.punctual.store;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.input.Checks;
import dev.punctual.model.Options;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Territories with their settings, travel and traffic. */
@ApplicationScoped
public class Territories {
    @Inject
    Database database;

    public List<Territory> list() {
        return database.read(session -> Convert.list(
                session.createSelectionQuery("from Territory order by id", TerritoryRow.class)
                        .getResultList(),
                TerritoryRow::toModel));
    }

    public Territory get(String id) {
        return database.read(session -> TerritoryRow.find(session, id).toModel());
    }

    public Travel travel(String id) {
        return database.read(session -> TerritoryRow.find(session, id).travel());
    }

    /** Creates or changes a territory, and says whether it is new. Absent settings stay as they are. */
    public boolean put(
            String id,
            @Nullable String name,
            ZoneId timeZone,
            @Nullable Options options,
            @Nullable FitOptions fitting,
            @Nullable Travel travel) {
        new Checks().text("id", id).text("name", name).throwIfAny();
        return database.write(session -> {
            // One statement creates or locks the row, so that rival puts and deletes cannot come between.
            boolean created = session.createNativeQuery("""
                            insert into territory (id, time_zone, speed_kmh, detour_factor) values (?1, ?2, ?3, ?4)
                            on conflict (id) do update set time_zone = excluded.time_zone
                            returning xmax = 0""", Boolean.class)
                    .setParameter(1, id)
                    .setParameter(2, timeZone.getId())
                    .setParameter(3, StraightLine.DEFAULT.speedKmh())
                    .setParameter(4, StraightLine.DEFAULT.detourFactor())
                    .getSingleResult();
            TerritoryRow row = TerritoryRow.find(session, id);
            row.setName(name);
            if (options != null) {
                row.setOptions(options);
            }
            if (fitting != null && !fitting.equals(row.toModel().fitting())) {
                row.setFitting(fitting);
                session.createMutationQuery("update History set stale = true where key.territoryId = ?1")
                        .setParameter(1, id)
                        .executeUpdate();
            }
            if (travel != null) {
                row.setTravel(travel);
            }
            return created;
        });
    }

    /** Deletes the territory with all its records, runs and plans. */
    public void delete(String id) {
        database.change(session -> {
            TerritoryRow.lock(session, id);
            // In native SQL the cascades do the work; HQL would first empty each collection's table.
            session.createNativeMutationQuery("delete from territory where id = ?1")
                    .setParameter(1, id)
                    .executeUpdate();
        });
    }

    public Optional<TrafficProfile> traffic(String id) {
        return database.read(
                session -> Optional.ofNullable(TerritoryRow.find(session, id).traffic()));
    }

    /** With no profile, traffic flows freely. */
    public void setTraffic(String id, @Nullable TrafficProfile profile) {
        database.change(
                session -> TerritoryRow.lock(session, id).setTraffic(profile == null ? List.of() : profile.points()));
    }
}
