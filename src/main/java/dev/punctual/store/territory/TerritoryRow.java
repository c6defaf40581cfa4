package dev.punctual.store.territory;

import static java.util.Objects.requireNonNull;

import dev.punctual.distribution.fit.Fit;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.Options;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.store.columns.DistributionColumns;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.columns.OptionsColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.OrderColumn;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A stored territory, with its settings, travel and traffic. The row also serves as the lock that every writer to the
 * territory takes.
 */
@Entity(name = "Territory")
@DynamicUpdate
@SuppressWarnings({"NullAway.Init", "ArrayRecordComponent"})
public class TerritoryRow {
    @Id
    private String id;

    private UUID incarnation;
    private @Nullable String name;
    private ZoneId timeZone;
    private @Nullable OptionsColumns options;
    private @Nullable FittingColumns fitting;
    private @Nullable NightlyColumns nightly;
    private @Nullable Instant nextNightlyAt;
    private @Nullable LocationColumns startPlace;
    private double riskThreshold;
    private long travelRevision;
    private @Nullable UUID currentPlanId;
    private long scheduleRevision;
    private @Nullable AutoPromiseColumns autoPromise;
    private @Nullable Double speedKmh;
    private @Nullable Double detourFactor;
    private String @Nullable [] matrixLocationIds;
    private @Nullable RoadsColumns roads;
    private @Nullable DistributionColumns variation;

    /** The rows of the travel matrix: all rows of the first departure time, then all of the second, and so on. */
    @ElementCollection
    @OrderColumn(name = "position")
    private List<MatrixRow> matrixRows;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<LegColumns> legs;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<TrafficPoint> traffic;

    public static TerritoryRow find(Session session, String id) {
        return find(session, id, LockModeType.NONE);
    }

    /**
     * Finds and locks a territory. Every writer takes this lock first, so writers run one at a time and see current
     * data.
     */
    public static TerritoryRow lock(Session session, String id) {
        return find(session, id, LockModeType.PESSIMISTIC_WRITE);
    }

    private static TerritoryRow find(Session session, String id, LockModeType lock) {
        TerritoryRow row = session.find(TerritoryRow.class, id, lock);
        if (row == null) {
            throw new MissingException("territory", id);
        }
        return row;
    }

    public Territory toModel() {
        return new Territory(
                id,
                incarnation,
                name,
                timeZone,
                OptionsColumns.toModel(options),
                fitting == null
                        ? FitOptions.DEFAULT
                        : new FitOptions(fitting.method(), fitting.maxPhases(), fitting.maxMinutes()),
                riskThreshold,
                Convert.optional(autoPromise, rule -> new AutoPromise(rule.daysAhead(), rule.windowMinutes())),
                Convert.optional(nightly, NightlyColumns::toModel),
                nextNightlyAt,
                Convert.optional(startPlace, LocationColumns::toModel),
                travelRevision,
                matrixLocationIds == null ? 0 : matrixLocationIds.length,
                currentPlanId,
                scheduleRevision);
    }

    void setName(@Nullable String name) {
        this.name = name;
    }

    public void setTimeZone(ZoneId timeZone, Instant now) {
        if (!timeZone.equals(this.timeZone)) {
            this.timeZone = timeZone;
            travelRevision++;
            scheduleNightly(now);
        }
    }

    /**
     * Sets the nightly rule. The next run's time is kept if the cron is unchanged, so that a missed run is not
     * forgotten.
     */
    void setNightly(@Nullable NightlyRule schedule, Instant now) {
        boolean sameTimes =
                schedule != null && nightly != null && schedule.cron().equals(nightly.cron());
        nightly = Convert.optional(schedule, NightlyColumns::of);
        if (!sameTimes) {
            scheduleNightly(now);
        }
    }

    public void scheduleNightly(Instant now) {
        nextNightlyAt = nightly == null ? null : nightly.toModel().nextAfter(now, timeZone);
    }

    public void setOptions(Options options) {
        this.options = OptionsColumns.of(options);
    }

    void setFitting(FitOptions options) {
        fitting = new FittingColumns(options.method(), options.maxPhases(), options.maxMinutes());
    }

    void setStartPlace(@Nullable Location place) {
        startPlace = Convert.optional(place, LocationColumns::of);
    }

    void setRiskThreshold(double threshold) {
        riskThreshold = threshold;
    }

    void setAutoPromise(@Nullable AutoPromise rule) {
        autoPromise = Convert.optional(rule, set -> new AutoPromiseColumns(set.daysAhead(), set.windowMinutes()));
    }

    public void setCurrentPlan(UUID planId, long revision) {
        currentPlanId = planId;
        scheduleRevision = revision;
    }

    public Travel travel() {
        return new Travel(
                source(),
                traffic(),
                Convert.optional(variation, DistributionColumns::toModel),
                Convert.list(
                        legs,
                        leg -> new Travel.Leg(
                                leg.fromId(), leg.toId(), leg.duration().toModel())));
    }

    /**
     * Placeholder travel for checking an import. It knows the same of these locations as the real matrix, but all its
     * times are zero, so the matrix need not be loaded.
     */
    public Travel standInAmong(Set<String> locationIds) {
        if (matrixLocationIds == null) {
            return Travel.DEFAULT;
        }
        List<String> known =
                Arrays.stream(matrixLocationIds).filter(locationIds::contains).toList();
        return Travel.of(TravelMatrix.constant(known, new double[known.size()][known.size()]));
    }

    private TravelSource source() {
        if (roads != null) {
            return roads.toModel();
        }
        if (matrixLocationIds == null) {
            return new StraightLine(requireNonNull(speedKmh), requireNonNull(detourFactor));
        }
        int size = matrixLocationIds.length;
        if (size == 0) {
            return TravelMatrix.constant(List.of(), new double[0][]);
        }
        List<TravelMatrix.Slice> slices = new ArrayList<>();
        for (int first = 0; first < matrixRows.size(); first += size) {
            double[][] minutes = matrixRows.subList(first, first + size).stream()
                    .map(MatrixRow::minutes)
                    .toArray(double[][]::new);
            slices.add(new TravelMatrix.Slice(matrixRows.get(first).departure(), minutes));
        }
        return new TravelMatrix(List.of(matrixLocationIds), slices);
    }

    /**
     * Replaces the travel data. Traffic has its own endpoint, so the stored traffic stays unless the new data has some.
     */
    public void setTravel(Travel travel) {
        Travel old = travel();
        if (old.equals(travel.traffic() == null ? travel.withTraffic(old.traffic()) : travel)) {
            return;
        }
        travelRevision++;
        speedKmh = null;
        detourFactor = null;
        matrixLocationIds = null;
        matrixRows = new ArrayList<>();
        roads = RoadsColumns.of(travel.source());
        if (travel.source() instanceof StraightLine line) {
            speedKmh = line.speedKmh();
            detourFactor = line.detourFactor();
        } else if (travel.source() instanceof TravelMatrix matrix) {
            matrixLocationIds = matrix.locationIds().toArray(String[]::new);
            matrix.slices().forEach(this::addRows);
        }
        variation = Convert.optional(travel.variation(), DistributionColumns::of);
        legs = Convert.list(
                travel.legs(), leg -> new LegColumns(leg.from(), leg.to(), DistributionColumns.of(leg.duration())));
        if (travel.traffic() != null) {
            setTraffic(travel.traffic().points());
        }
    }

    private void addRows(TravelMatrix.Slice slice) {
        for (int from = 0; from < slice.size(); from++) {
            double[] minutes = new double[slice.size()];
            for (int to = 0; to < minutes.length; to++) {
                minutes[to] = slice.minutes(from, to);
            }
            matrixRows.add(new MatrixRow(slice.departure(), minutes));
        }
    }

    @Nullable
    TrafficProfile traffic() {
        return traffic.isEmpty()
                ? null
                : new TrafficProfile(Convert.list(
                        traffic, point -> new TrafficProfile.Point(point.day(), point.time(), point.factor())));
    }

    void setTraffic(List<TrafficProfile.Point> points) {
        travelRevision += Objects.equals(traffic(), points.isEmpty() ? null : new TrafficProfile(points)) ? 0 : 1;
        traffic = Convert.list(points, point -> new TrafficPoint(point.day(), point.time(), point.factor()));
    }

    /** An {@link AutoPromise} rule as columns. */
    @Embeddable
    record AutoPromiseColumns(Integer daysAhead, @Nullable Integer windowMinutes) {}

    /** The options for fitting distributions, as columns. */
    @Embeddable
    record FittingColumns(
            @Enumerated(EnumType.STRING) Fit.Method method,
            Integer maxPhases,
            @Nullable Double maxMinutes) {}

    /** The travel minutes from one location to every location, at one departure time. */
    @Embeddable
    record MatrixRow(@JdbcTypeCode(SqlTypes.LOCAL_TIME) LocalTime departure, double[] minutes) {}

    /** The distribution of the travel time from one location to another. */
    @Embeddable
    record LegColumns(String fromId, String toId, DistributionColumns duration) {}

    /** One point of the traffic profile. */
    @Embeddable
    record TrafficPoint(
            @Enumerated(EnumType.STRING) @Nullable DayOfWeek day,
            @JdbcTypeCode(SqlTypes.LOCAL_TIME) LocalTime time,
            double factor) {}
}
