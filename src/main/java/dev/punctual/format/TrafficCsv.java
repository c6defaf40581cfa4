package dev.punctual.format;

import dev.punctual.annotation.PublicApi;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.TableReader;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.travel.TrafficProfile;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The traffic file: {@code time,factor} and optionally {@code day}. */
@PublicApi
public final class TrafficCsv {
    private TrafficCsv() {}

    public static TrafficProfile read(byte[] bytes) {
        ProblemFiles.checkSize(bytes.length);
        List<TrafficProfile.Point> points = new ArrayList<>();
        Set<TrafficProfile.Point> closing = new LinkedHashSet<>();
        TableReader.read(bytes, TableLayout.of("time", "factor").column("day", "weekday"), row -> {
            TrafficProfile.Point point = new TrafficProfile.Point(
                    row.optional("day", IsoTimes::dayOfWeek),
                    row.required("time", time -> IsoTimes.closingTime(time, LocalTime.NOON)),
                    row.required("factor", TextDecoding::number));
            boolean endsDay = row.required("time", time -> time.startsWith("24"));
            (endsDay ? closing : points).add(point);
        });
        // 24:00 is the same point of the profile as 00:00, so a row for 24:00 that repeats that one is dropped.
        points.forEach(closing::remove);
        points.addAll(closing);
        return new TrafficProfile(points);
    }

    /** Writes the profile in UTF-8. No cell holds a user's free text, so none needs quoting. */
    public static byte[] write(TrafficProfile profile) {
        boolean hasDays = profile.points().stream().anyMatch(point -> point.day() != null);
        StringBuilder csv = new StringBuilder(hasDays ? "time,factor,day\n" : "time,factor\n");
        for (TrafficProfile.Point point : profile.points()) {
            csv.append(point.time()).append(',').append(point.factor());
            if (hasDays) {
                csv.append(',').append(point.day() == null ? "" : JsonBuilder.code(point.day()));
            }
            csv.append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}
