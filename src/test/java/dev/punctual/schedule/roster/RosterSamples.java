package dev.punctual.schedule.roster;

import dev.punctual.format.Json;
import dev.punctual.format.json.record.RosterJson;
import dev.punctual.model.Shift;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.RosterShifts;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.schedule.DayRange;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/** Rosters for technician a in Berlin, written as JSON with single quotes. */
final class RosterSamples {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    static final Location DEPOT = new Location(null, new Coordinates(52.5, 13.4));

    private RosterSamples() {}

    static Roster roster(String fields) {
        byte[] json = ("{" + fields.replace('\'', '"') + "}").getBytes(StandardCharsets.UTF_8);
        return RosterJson.read(Json.parse(json), "a", BERLIN);
    }

    static String line(String days, String start, String end) {
        return "{'days': [%s], 'start': '%s', 'end': '%s'}".formatted(days, start, end);
    }

    static Roster weekly(String... lines) {
        return roster("'hours': [" + String.join(", ", lines) + "]");
    }

    static List<Shift> shifts(Roster roster, String from, String to, TimeOff... timeOff) {
        return WantedDays.of(new DayRange(LocalDate.parse(from), LocalDate.parse(to)).stream())
                .shifts(new RosterShifts(List.of(roster), List.of(timeOff), BERLIN, DEPOT));
    }
}
