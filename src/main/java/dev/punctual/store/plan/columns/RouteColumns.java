package dev.punctual.store.plan.columns;

import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.Visit;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A planned route as columns. Its visits and breaks are stored separately, under the shift's id. */
@Embeddable
@SuppressWarnings("ArrayRecordComponent")
public record RouteColumns(
        String shiftId,
        String technicianId,
        LocationColumns from,
        @Nullable LocationColumns to,
        Instant startsAt,
        SpreadColumns end,
        double durationMeanMinutes,
        double durationSdMinutes,
        double[] quantileProbabilities,
        double[] quantileMinutes,
        double expectedTardinessMinutes,
        double failureProbability,
        double overtimeProbability,
        double expectedOvertimeMinutes,
        double travelMinutes,
        double freeFlowTravelMinutes,
        @Nullable Double travelKm,
        @Nullable Double worstCaseLateMinutes,
        @Nullable Instant leaveAt) {
    public static RouteColumns of(Route route) {
        RouteDuration duration = route.duration();
        return new RouteColumns(
                route.shiftId(),
                route.technicianId(),
                LocationColumns.of(route.from()),
                Convert.optional(route.to(), LocationColumns::of),
                route.start(),
                SpreadColumns.of(route.end()),
                duration.meanMinutes(),
                duration.sdMinutes(),
                duration.quantiles().stream()
                        .mapToDouble(RouteDuration.Quantile::probability)
                        .toArray(),
                duration.quantiles().stream()
                        .mapToDouble(RouteDuration.Quantile::minutes)
                        .toArray(),
                route.expectedTardinessMinutes(),
                route.failureProbability(),
                route.overtimeProbability(),
                route.expectedOvertimeMinutes(),
                route.travelMinutes(),
                route.freeFlowTravelMinutes(),
                route.travelKm(),
                route.worstCaseLateMinutes(),
                route.leaveAt());
    }

    public Route toModel(List<Visit> visits, List<PlannedBreak> breaks) {
        List<RouteDuration.Quantile> quantiles = IntStream.range(0, quantileMinutes.length)
                .mapToObj(index -> new RouteDuration.Quantile(quantileProbabilities[index], quantileMinutes[index]))
                .toList();
        return new Route(
                shiftId,
                technicianId,
                from.toModel(),
                Convert.optional(to, LocationColumns::toModel),
                startsAt,
                end.toModel(),
                new RouteDuration(durationMeanMinutes, durationSdMinutes, quantiles),
                expectedTardinessMinutes,
                failureProbability,
                overtimeProbability,
                expectedOvertimeMinutes,
                travelMinutes,
                freeFlowTravelMinutes,
                travelKm,
                worstCaseLateMinutes,
                visits,
                breaks,
                Objects.requireNonNullElse(leaveAt, startsAt));
    }
}
