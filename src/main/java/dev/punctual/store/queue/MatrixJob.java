package dev.punctual.store.queue;

import dev.punctual.planning.TravelTable;
import dev.punctual.store.run.Run;
import dev.punctual.travel.Location;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A travel matrix that is calculated in the background, because it would take too long to wait for.
 *
 * @param stage what is being done, while it runs
 */
public record MatrixJob(
        UUID id,
        String territoryId,
        Order order,
        Run.Status status,
        @Nullable String stage,
        @Nullable String failure,
        List<String> warnings) {
    /** What to calculate: the places, and the departure times in minutes since Monday 00:00. */
    public record Order(List<Location> places, List<Integer> departures) {
        public long entries() {
            return (long) places.size() * places.size() * Math.max(1, departures.size());
        }
    }

    /**
     * One row of the matrix, from one origin to every place. A figure is not finite where there is no road or the
     * distance is unknown.
     *
     * @param minutes the travel times by destination and then by departure
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Line(int origin, float[] km, float[] freeFlowMinutes, float[] minutes) {
        public static Line of(TravelTable table, Order order, int origin) {
            int places = order.places().size();
            int departures = order.departures().size();
            Line line = new Line(origin, new float[places], new float[places], new float[places * departures]);
            for (int to = 0; to < places; to++) {
                line.km[to] = Objects.requireNonNullElse(table.km(origin, to), Double.NaN)
                        .floatValue();
                line.freeFlowMinutes[to] = (float) table.freeFlowMinutes(origin, to);
                for (int i = 0; i < departures; i++) {
                    line.minutes[to * departures + i] =
                            (float) table.minutes(origin, to, order.departures().get(i));
                }
            }
            return line;
        }
    }
}
