package dev.punctual.store.territory;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.input.Checks;
import dev.punctual.model.Options;
import dev.punctual.planning.Planner;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Stores territories with their settings, travel and traffic. */
@ApplicationScoped
public class Territories {
    @Inject
    Database database;

    @Inject
    Clock clock;

    public List<String> ids() {
        return database.read(Territories::ids);
    }

    private static List<String> ids(Session session) {
        return Database.select(session, String.class, "select id from Territory")
                .getResultList();
    }

    /** Lists the territories that the caller may see, in order of id. */
    public Page<Territory> list(Predicate<String> visible, Page.Wanted wanted) {
        return database.read(session -> wanted.of(
                        Database.select(
                                session,
                                TerritoryRow.class,
                                "from Territory where id in ?1 and id > ?2 order by id",
                                ids(session).stream().filter(visible).toList(),
                                wanted.after()),
                        row -> row.toModel().id())
                .map(TerritoryRow::toModel));
    }

    /** Makes other writers wait until the caller's transaction ends. */
    public void lock(String id) {
        database.change(session -> TerritoryRow.lock(session, id));
    }

    public Territory get(String id) {
        return database.lookUp(session -> TerritoryRow.find(session, id).toModel());
    }

    public Travel travel(String id) {
        return database.read(session -> TerritoryRow.find(session, id).travel());
    }

    /** Creates or changes a territory, and says whether it is new.  */
    public boolean put(String id, TerritorySettings settings) {
        new Checks().text("id", id).throwIfAny();
        Options options = settings.options();
        FitOptions fitting = settings.fitting();
        Travel travel = settings.travel();
        Planner.check(Objects.requireNonNullElse(options, Options.NONE));
        return database.write(session -> {
            // One statement creates or locks the row, so that rival puts and deletes cannot come between.
            boolean created = Database.sql(
                            session,
                            Boolean.class,
                            """
                            insert into territory (id, time_zone, speed_kmh, detour_factor) values (?1, ?2, ?3, ?4)
                            on conflict (id) do update set name = territory.name
                            returning xmax = 0""",
                            id,
                            settings.timeZone().getId(),
                            StraightLine.DEFAULT.speedKmh(),
                            StraightLine.DEFAULT.detourFactor())
                    .getSingleResult();
            TerritoryRow row = TerritoryRow.find(session, id);
            row.setName(settings.name());
            row.setTimeZone(settings.timeZone(), clock.instant());
            if (settings.nightly() != null || settings.stopNightly()) {
                row.setNightly(settings.nightly(), clock.instant());
            }
            if (settings.autoPromise() != null || settings.stopAutoPromise()) {
                row.setAutoPromise(settings.autoPromise());
            }
            if (settings.startPlace() != null || settings.removeStartPlace()) {
                row.setStartPlace(settings.startPlace());
            }
            if (options != null) {
                row.setOptions(options);
            }
            if (fitting != null && !fitting.equals(row.toModel().fitting())) {
                row.setFitting(fitting);
                Database.update(session, "update history set stale = true where territory_id = ?1", id);
            }
            Optional.ofNullable(settings.riskThreshold()).ifPresent(row::setRiskThreshold);
            if (travel != null) {
                row.setTravel(travel);
            }
            return created;
        });
    }

    /** Sets the start place. The shifts that rosters have made follow only when the caller has them updated. */
    public void setStartPlace(String territoryId, Location place) {
        database.change(session -> TerritoryRow.lock(session, territoryId).setStartPlace(place));
    }

    /** Deletes the territory with all its records, runs and plans. */
    public void delete(String id) {
        database.change(session -> {
            TerritoryRow.lock(session, id);
            // In native SQL the cascades do the work; HQL would first empty each collection's table.
            Database.update(session, "delete from territory where id = ?1", id);
        });
    }

    public Optional<TrafficProfile> traffic(String id) {
        return database.read(
                session -> Optional.ofNullable(TerritoryRow.find(session, id).traffic()));
    }

    /** Sets the traffic profile. With none, travel takes its free-flow time. */
    public void setTraffic(String id, @Nullable TrafficProfile profile) {
        database.change(
                session -> TerritoryRow.lock(session, id).setTraffic(profile == null ? List.of() : profile.points()));
    }
}
