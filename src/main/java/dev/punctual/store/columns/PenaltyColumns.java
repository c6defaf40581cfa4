package dev.punctual.store.columns;

import dev.punctual.model.Penalty;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.stream.IntStream;

/** A lateness penalty as columns, with its points in two parallel arrays. */
@Embeddable
@SuppressWarnings("ArrayRecordComponent")
record PenaltyColumns(@Enumerated(EnumType.STRING) Penalty.Type type, double[] lateMinutes, double[] costs) {
    static PenaltyColumns of(Penalty penalty) {
        return new PenaltyColumns(
                penalty.type(),
                penalty.points().stream()
                        .mapToDouble(Penalty.Point::lateMinutes)
                        .toArray(),
                penalty.points().stream().mapToDouble(Penalty.Point::cost).toArray());
    }

    Penalty toModel() {
        return new Penalty(
                type,
                IntStream.range(0, costs.length)
                        .mapToObj(i -> new Penalty.Point(lateMinutes[i], costs[i]))
                        .toList());
    }
}
