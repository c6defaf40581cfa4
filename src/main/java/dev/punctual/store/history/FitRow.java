package dev.punctual.store.history;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.fit.Fit;
import dev.punctual.model.FittedDuration;
import dev.punctual.store.columns.DistributionColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.hibernate.Session;

/** A stored fitted distribution, for a service type or for one technician's jobs of that type. */
@Entity(name = "Fit")
@SuppressWarnings("NullAway.Init")
public class FitRow {
    @EmbeddedId
    private Key key;

    private int version;
    private DistributionColumns law;

    @Enumerated(EnumType.STRING)
    private Fit.Method method;

    private int samples;
    private double largestGap;
    private double roundedToMinutes;
    private int setAside;
    private double limitMinutes;

    FitRow() {}

    FitRow(String territoryId, FittedDuration fitted) {
        key = new Key(territoryId, fitted.serviceType(), Objects.toString(fitted.technicianId(), ""));
        version = fitted.version();
        Fit fit = fitted.fit();
        law = DistributionColumns.of(fit.law());
        method = fit.method();
        samples = fit.samples();
        largestGap = fit.largestGap();
        roundedToMinutes = fit.roundedToMinutes();
        setAside = fit.setAside();
        limitMinutes = fit.limitMinutes();
    }

    /** The fitted distributions of these service types. Each type's own comes before those of its technicians. */
    public static List<FittedDuration> of(Session session, String territoryId, Collection<String> serviceTypes) {
        return Convert.list(
                Database.select(
                                session,
                                FitRow.class,
                                "from Fit where key.territoryId = ?1 and key.serviceType in ?2"
                                        + " order by key.serviceType, key.technicianId",
                                territoryId,
                                serviceTypes)
                        .getResultList(),
                FitRow::toModel);
    }

    FittedDuration toModel() {
        return new FittedDuration(
                key.serviceType(),
                key.technicianId().isEmpty() ? null : key.technicianId(),
                version,
                new Fit(
                        (HyperErlang) law.toModel(),
                        method,
                        samples,
                        largestGap,
                        roundedToMinutes,
                        setAside,
                        limitMinutes));
    }

    /** Identifies a fit. The technician id is empty in the fit for the whole service type. */
    @Embeddable
    record Key(String territoryId, String serviceType, String technicianId) implements Serializable {}
}
