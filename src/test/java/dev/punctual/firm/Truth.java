package dev.punctual.firm;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What the simulated world knows of itself, without asking the product. */
public final class Truth {

    public final Staff staff;
    public final boolean autoPromise;
    public final Map<String, Job> jobs = new LinkedHashMap<>();

    /** The events that have reached the product. */
    public final Set<FieldEvent> heard = new HashSet<>();

    public final List<FieldEvent> outagesHeard = new ArrayList<>();

    Truth(Staff staff, boolean autoPromise) {
        this.staff = staff;
        this.autoPromise = autoPromise;
    }

    public Job job(String id) {
        return jobs.get(id);
    }

    public List<Job> jobs(Predicate<Job> wanted) {
        return jobs.values().stream().filter(wanted).toList();
    }

    public void hear(FieldEvent event) {
        if (event.requestId() != null) {
            job(event.requestId()).hear(event);
        } else if (!heard.contains(event)) {
            outagesHeard.add(event);
        }
        heard.add(event);
    }

    /** Whether the product has heard that the technician is out for any part of the shift. */
    public boolean isOut(Shift shift) {
        return outagesHeard.stream().anyMatch(out -> covers(out, shift, shift.start(), shift.end()));
    }

    /** Whether the technician is out at some time between these two of a shift. */
    public static boolean covers(FieldEvent out, Shift shift, Instant from, Instant until) {
        if (!out.technicianId().equals(shift.technicianId())
                || !out.time().isBefore(until)
                || !out.time().isBefore(shift.end())) {
            return false;
        }
        if (out.until() != null) {
            return out.until().isAfter(from);
        }
        return out.type() == FieldEvent.Type.TECHNICIAN_LEFT
                || !Staff.day(shift.start()).isAfter(Staff.day(out.time()));
    }

    /** Whether the product has heard of any work on this shift. */
    public boolean hasReported(Shift shift) {
        return heard.stream()
                .anyMatch(event ->
                        event.requestId() != null && event.type() != FieldEvent.Type.ON_THE_WAY && isOn(shift, event));
    }

    /** Whether the report is of this shift or its overtime. */
    public boolean isOn(Shift shift, FieldEvent report) {
        return shift.technicianId().equals(report.technicianId())
                && !report.time().isBefore(shift.start())
                && report.time().isBefore(shift.end().plus(Duration.ofHours(4)));
    }

    public static boolean contains(Window.Dated outer, Window.Dated inner) {
        return !inner.earliestStart().isBefore(outer.earliestStart())
                && !inner.latestStart().isAfter(outer.latestStart());
    }

    /** Whether one of the request's own windows contains this one, or it has none. */
    public static boolean allows(Request request, Window.Dated window) {
        LocalDate day = Staff.day(window.earliestStart());
        return request.windows().isEmpty()
                || request.windows().stream()
                        .flatMap(own -> own.on(List.of(day.minusDays(1), day), Staff.ZONE))
                        .anyMatch(own -> contains(own, window));
    }

    /** Whether something can start both in the window and on these days. */
    public static boolean meets(Window.Dated window, LocalDate from, LocalDate to) {
        return window.earliestStart().isBefore(Staff.time(to, 24))
                && !window.latestStart().isBefore(Staff.time(from, 0));
    }
}
