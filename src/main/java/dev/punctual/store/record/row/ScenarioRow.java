package dev.punctual.store.record.row;

import dev.punctual.model.Scenario;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OrderColumn;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stored scenario: the traffic, travel times and durations of one past day. */
@Entity(name = "Scenario")
@SuppressWarnings({"NullAway.Init", "ArrayRecordComponent"})
public class ScenarioRow extends RecordRow<Scenario> {
    private Series traffic;
    private double durationFactor;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<LegColumns> legs;

    @ElementCollection
    @MapKeyColumn(name = "request_id")
    @Column(name = "minutes")
    private Map<String, Double> durations;

    ScenarioRow() {}

    public ScenarioRow(String territoryId, Scenario scenario) {
        super(territoryId, scenario.id());
        traffic = Series.of(scenario.traffic());
        durationFactor = scenario.durationFactor();
        legs = Convert.list(
                scenario.legs(),
                leg -> new LegColumns(
                        LocationColumns.of(leg.from()), LocationColumns.of(leg.to()), Series.of(leg.drives())));
        durations = new HashMap<>(scenario.durations());
    }

    @Override
    public Scenario toModel() {
        return new Scenario(
                id(),
                traffic.toModel(),
                Convert.list(
                        legs,
                        leg -> new Scenario.Leg(
                                leg.from().toModel(),
                                leg.to().toModel(),
                                leg.minutes().toModel())),
                durations,
                durationFactor);
    }

    /** The travel times between two places in a scenario. */
    @Embeddable
    record LegColumns(LocationColumns from, LocationColumns to, Series minutes) {}

    /** Values by time of day, as two parallel arrays. The times are minutes since midnight. */
    @Embeddable
    record Series(int[] times, double[] values) {
        static Series of(Map<LocalTime, Double> byTime) {
            return new Series(
                    byTime.keySet().stream()
                            .mapToInt(time -> time.toSecondOfDay() / 60)
                            .toArray(),
                    byTime.values().stream().mapToDouble(Double::doubleValue).toArray());
        }

        Map<LocalTime, Double> toModel() {
            return IntStream.range(0, times.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> LocalTime.MIDNIGHT.plusMinutes(times[i]), i -> values[i]));
        }
    }
}
