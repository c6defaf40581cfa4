package dev.punctual.store.record;

import dev.punctual.model.Request;
import dev.punctual.schedule.DayRange;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Narrows a list of records. */
public final class RecordFilter {
    public static final RecordFilter NONE = new RecordFilter("true");

    /** An HQL condition on the row {@code r}, with parameters numbered from 3. */
    final String condition;

    final List<Object> parameters;

    private RecordFilter(String condition, Object... parameters) {
        this.condition = condition;
        this.parameters = List.of(parameters);
    }

    /** Shifts that start on these days. */
    public static RecordFilter shifts(DayRange days, ZoneId zone, @Nullable String technicianId) {
        return new RecordFilter(
                "r.startsAt >= ?3 and r.startsAt < ?4 and (?5 = '' or r.technicianId = ?5)",
                days.start(zone),
                days.end(zone),
                Objects.toString(technicianId, ""));
    }

    /** Requests with one of these statuses that have no dated window, or whose windows span any of these days. */
    public static RecordFilter requests(DayRange days, ZoneId zone, Set<Request.Status> statuses) {
        String listed = statuses.stream().sorted().map(Enum::name).collect(Collectors.joining(", "));
        return new RecordFilter(
                "(r.lastStart is null or (r.lastStart >= ?3 and r.firstStart < ?4)) and r.status in (" + listed + ")",
                days.start(zone),
                days.end(zone));
    }
}
