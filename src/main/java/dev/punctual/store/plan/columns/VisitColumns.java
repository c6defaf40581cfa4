package dev.punctual.store.plan.columns;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.model.Visit;
import dev.punctual.model.VisitDuration;
import dev.punctual.model.Window;
import dev.punctual.store.columns.AttributeColumns;
import dev.punctual.store.columns.DistributionColumns;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.columns.WindowColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A planned visit as columns, with the distribution of the duration that it was planned with. */
@Embeddable
public record VisitColumns(
        String shiftId,
        String requestId,
        @Nullable String name,
        @Nullable String serviceType,
        LocationColumns location,
        @Nullable Instant earliestStart,
        @Nullable Instant latestStart,
        double lateProbability,
        double expectedLateMinutes,
        double travelMinutes,
        @Nullable Double travelKm,
        SpreadColumns arrival,
        SpreadColumns start,
        SpreadColumns end,
        @Enumerated(EnumType.STRING) VisitDuration.Source durationSource,
        double durationMeanMinutes,
        double durationSdMinutes,
        DistributionColumns duration,
        @Nullable Integer fitVersion,
        @Nullable Integer fitSamples,
        @Enumerated(EnumType.STRING) Visit.State state,
        @Nullable String address,
        @Nullable AttributeColumns attributes) {
    public static VisitColumns of(String shiftId, Visit visit) {
        VisitDuration used = visit.duration();
        Fitted fitted = used.distribution() instanceof Fitted learned ? learned : null;
        return new VisitColumns(
                shiftId,
                visit.requestId(),
                visit.name(),
                visit.serviceType(),
                LocationColumns.of(visit.location()),
                Convert.optional(visit.window(), Window.Dated::earliestStart),
                Convert.optional(visit.window(), Window.Dated::latestStart),
                visit.lateProbability(),
                visit.expectedLateMinutes(),
                visit.travelMinutes(),
                visit.travelKm(),
                SpreadColumns.of(visit.arrival()),
                SpreadColumns.of(visit.start()),
                SpreadColumns.of(visit.end()),
                used.source(),
                used.meanMinutes(),
                used.sdMinutes(),
                DistributionColumns.of(fitted == null ? used.distribution() : fitted.law()),
                Convert.optional(fitted, Fitted::version),
                Convert.optional(fitted, Fitted::samples),
                visit.state(),
                visit.address(),
                AttributeColumns.of(visit.attributes()));
    }

    public Visit toModel() {
        Distribution distribution = duration.toModel();
        return new Visit(
                requestId,
                name,
                serviceType,
                location.toModel(),
                WindowColumns.dated(earliestStart, latestStart),
                lateProbability,
                expectedLateMinutes,
                travelMinutes,
                travelKm,
                arrival.toModel(),
                start.toModel(),
                end.toModel(),
                new VisitDuration(
                        durationSource,
                        durationMeanMinutes,
                        durationSdMinutes,
                        fitVersion == null || fitSamples == null
                                ? distribution
                                : new Fitted((HyperErlang) distribution, fitVersion, fitSamples)),
                state,
                address,
                AttributeColumns.toModel(attributes));
    }
}
