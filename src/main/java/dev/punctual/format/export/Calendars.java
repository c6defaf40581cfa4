package dev.punctual.format.export;

import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Routes as RFC 5545 calendars, with each visit and break at its median time. */
final class Calendars {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int OCTETS_PER_LINE = 75;

    private final Plan plan;
    private final String scope;
    private final Instant madeAt;
    private final DateTimeFormatter clock;

    Calendars(Plan plan, String scope, Instant madeAt) {
        this.plan = plan;
        this.scope = scope;
        this.madeAt = madeAt;
        clock = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(plan.timeZone());
    }

    byte[] zipped() throws IOException {
        Map<String, List<Route>> byTechnician = plan.routes().stream()
                .collect(Collectors.groupingBy(Route::technicianId, TreeMap::new, Collectors.toList()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> taken = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, List<Route>> technician : byTechnician.entrySet()) {
                // An id may hold anything, and a file's name must not lead out of its folder.
                String name = technician.getKey().replaceAll("[^\\p{L}\\p{N}_-]", "_");
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += "_" + taken.size();
                }
                zip.putNextEntry(new ZipEntry(name + ".ics"));
                zip.write(of(technician.getValue()));
            }
        }
        return bytes.toByteArray();
    }

    byte[] of(List<Route> routes) {
        List<String> lines = new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Punctual//Plan//EN"));
        for (Route route : routes) {
            route.visits().forEach(visit -> lines.addAll(visit(route, visit)));
            for (int index = 0; index < route.breaks().size(); index++) {
                PlannedBreak rest = route.breaks().get(index);
                Instant start = rest.start().p50();
                lines.addAll(event(
                        "break " + index + " " + route.shiftId(),
                        start,
                        start.plusSeconds(Math.round(60 * rest.minutes())),
                        List.of("SUMMARY:Break")));
            }
        }
        lines.add("END:VCALENDAR");
        return lines.stream()
                .map(Calendars::folded)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private List<String> visit(Route route, Visit visit) {
        String earliest = clock.format(visit.start().p10());
        String latest = clock.format(visit.start().p90());
        StringJoiner description = new StringJoiner("\n")
                .add("Request " + visit.requestId() + ", technician " + route.technicianId())
                .add(
                        earliest.equals(latest)
                                ? "Starts at " + earliest
                                : "Starts between " + earliest + " and " + latest + ", 80% sure");
        Window.Dated window = visit.window();
        if (window != null) {
            description.add(
                    "Promised from " + WindowText.of(window, visit.start().p50(), clock.getZone()) + ", "
                            + Math.round(100 * visit.lateProbability()) + "% likely to be late");
        }
        if (visit.equals(route.visits().get(0))) {
            description.add("Set out at " + clock.format(route.leaveAt()));
        }
        visit.attributes().forEach((name, text) -> description.add(name + ": " + text));
        String title = Objects.requireNonNullElse(visit.name(), visit.requestId());
        List<String> fields = new ArrayList<>(List.of(
                "SUMMARY:" + escaped(visit.serviceType() == null ? title : title + " (" + visit.serviceType() + ")"),
                "DESCRIPTION:" + escaped(description.toString())));
        Coordinates point = visit.location().coordinates();
        if (point != null) {
            fields.add("GEO:" + PlaceText.of(point).replace(',', ';'));
        }
        fields.add("LOCATION:" + escaped(PlaceText.of(visit)));
        return event(
                "visit " + visit.requestId(), visit.start().p50(), visit.end().p50(), fields);
    }

    private List<String> event(String identity, Instant start, Instant end, List<String> fields) {
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:VEVENT",
                "UID:" + UUID.nameUUIDFromBytes((scope + "\n" + identity).getBytes(StandardCharsets.UTF_8)),
                "DTSTAMP:" + UTC.format(madeAt),
                "DTSTART:" + UTC.format(start)));
        if (end.isAfter(start)) {
            lines.add("DTEND:" + UTC.format(end));
        }
        lines.addAll(fields);
        lines.add("END:VEVENT");
        return lines;
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n");
    }

    /** Folds a long line as RFC 5545 requires: the limit counts bytes, and a fold must not split a character. */
    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (int character : line.codePoints().toArray()) {
            int size = Character.toString(character).getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > OCTETS_PER_LINE) {
                folded.append("\r\n ");
                octets = 1;
            }
            folded.appendCodePoint(character);
            octets += size;
        }
        return folded.append("\r\n").toString();
    }
}
