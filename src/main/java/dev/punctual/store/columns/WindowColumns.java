package dev.punctual.store.columns;

import static java.util.Objects.requireNonNull;

import dev.punctual.model.Window;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.time.LocalTime;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A window as columns. A dated window fills the first two, and a daily window the last two. */
@Embeddable
public record WindowColumns(
        @Nullable Instant earliestStart,
        @Nullable Instant latestStart,
        @JdbcTypeCode(SqlTypes.LOCAL_TIME) @Nullable LocalTime earliestTime,
        @JdbcTypeCode(SqlTypes.LOCAL_TIME) @Nullable LocalTime latestTime) {
    public static WindowColumns of(Window window) {
        if (window instanceof Window.Dated dated) {
            return new WindowColumns(dated.earliestStart(), dated.latestStart(), null, null);
        }
        Window.Daily daily = (Window.Daily) window;
        return new WindowColumns(null, null, daily.earliestStart(), daily.latestStart());
    }

    /** Reads an optional dated window from its two columns, which are both null if there is no window. */
    public static Window.@Nullable Dated dated(@Nullable Instant earliestStart, @Nullable Instant latestStart) {
        return earliestStart == null || latestStart == null ? null : new Window.Dated(earliestStart, latestStart);
    }

    public Window toModel() {
        return earliestStart != null
                ? new Window.Dated(earliestStart, requireNonNull(latestStart))
                : new Window.Daily(requireNonNull(earliestTime), requireNonNull(latestTime));
    }
}
