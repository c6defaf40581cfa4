package dev.punctual.search.problem;

import dev.punctual.model.Window;
import dev.punctual.travel.Timeline;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request's windows on the timeline, sorted by when they open. Requests with the same windows share one set. */
public final class WindowSet {
    /** With more distinct shift times than this, spans are worked out each time rather than kept. */
    private static final int MOST_KEPT_SPANS = 512;

    private final List<Window.Dated> windows;
    private final double[] opens;
    private final double[] closes;
    private final @Nullable Span only;
    /**
     * The span for each period of shifts, filled in when first asked for. Threads may race, but only to store equal
     * values.
     */
    private final @Nullable Span[] byPeriod;

    /**
     * The windows from {@code first} to {@code last} that a shift can use, with their earliest opening and latest
     * closing.
     */
    public record Span(int first, int last, double opens, double closes) {}

    /** Creates the set. An empty list of windows means that any time will do. */
    WindowSet(List<Window.Dated> unsorted, Timeline timeline, int periods) {
        windows = unsorted.stream()
                .distinct()
                .sorted(Comparator.comparing(Window.Dated::earliestStart).thenComparing(Window.Dated::latestStart))
                .toList();
        opens = new double[Math.max(1, windows.size())];
        closes = new double[opens.length];
        opens[0] = Double.NEGATIVE_INFINITY;
        closes[0] = Double.POSITIVE_INFINITY;
        for (int i = 0; i < windows.size(); i++) {
            opens[i] = timeline.minutes(windows.get(i).earliestStart());
            closes[i] = timeline.minutes(windows.get(i).latestStart());
        }
        only = opens.length == 1 ? new Span(0, 0, opens[0], closes[0]) : null;
        byPeriod = new Span[only == null && periods <= MOST_KEPT_SPANS ? periods : 0];
    }

    static List<Window.Dated> onDates(List<Window> windows, List<LocalDate> dates, ZoneId zone) {
        return windows.stream().flatMap(window -> window.on(dates, zone)).toList();
    }

    boolean isSingle() {
        return only != null;
    }

    /** The windows that overlap the shift or, if none does, the nearest. */
    public Span spanFor(IndexedShift shift) {
        if (only != null) {
            return only;
        }
        if (byPeriod.length == 0) {
            return find(shift);
        }
        Span span = byPeriod[shift.period()];
        if (span == null) {
            span = find(shift);
            byPeriod[shift.period()] = span;
        }
        return span;
    }

    private Span find(IndexedShift shift) {
        int first = -1;
        int last = -1;
        double latest = Double.NEGATIVE_INFINITY;
        int nearest = 0;
        for (int i = 0; i < opens.length; i++) {
            if (gap(i, shift) <= 0) {
                first = first < 0 ? i : first;
                last = i;
                latest = Math.max(latest, closes[i]);
            }
            nearest = gap(i, shift) < gap(nearest, shift) ? i : nearest;
            if (opens[i] > shift.end()) {
                break;
            }
        }
        return first < 0
                ? new Span(nearest, nearest, opens[nearest], closes[nearest])
                : new Span(first, last, opens[first], latest);
    }

    private double gap(int window, IndexedShift shift) {
        return Math.max(opens[window] - shift.end(), shift.start() - closes[window]);
    }

    /** How many minutes lie between the first windows of the two sets; by time of day if either has several. */
    public double minutesApart(WindowSet other) {
        if (windows.isEmpty() || other.windows.isEmpty()) {
            return 0;
        }
        double days = only != null && other.only != null ? 0 : 1440 * Math.rint((other.opens[0] - opens[0]) / 1440);
        return Math.max(0, Math.max(other.opens[0] - days - closes[0], opens[0] - other.closes[0] + days));
    }

    /** The minutes from the first window's opening to its closing. */
    public double firstLength() {
        return closes[0] - opens[0];
    }

    public double opens(int window) {
        return opens[window];
    }

    public double closes(int window) {
        return closes[window];
    }

    public Window.@Nullable Dated window(int window) {
        return windows.isEmpty() ? null : windows.get(window);
    }
}
