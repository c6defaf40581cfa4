package dev.punctual.format;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.TableReader;
import dev.punctual.format.table.travel.MatrixTable;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.SpeedHistory;
import dev.punctual.travel.road.SpeedProfile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weekly speed profiles, and the observations that they are built from, in CSV. */
@PublicApi
public final class SpeedFiles {
    private static final String KMH = "speedKmh";
    private static final String MPH = "speedMph";
    private static final String SHARE = "speedShare";
    private static final double KM_PER_MILE = 1.609344;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private SpeedFiles() {}

    private static TableLayout layout() {
        return new TableLayout()
                .column("road", "way wayid osmwayid class roadclass highway")
                .column("direction", "")
                .column(KMH, "kmh kph")
                .column(MPH, "mph");
    }

    public static List<SpeedProfile> read(Path file) {
        return read(ProblemFiles.bytes(file));
    }

    /**
     * Reads speed profiles. A row has either one speed and its time, or no time and the speeds of all 672 quarter hours
     * of the week, separated by spaces.
     */
    public static List<SpeedProfile> read(byte[] bytes) {
        Map<SpeedProfile.Scope, Readings> roads = new LinkedHashMap<>();
        TableLayout layout = layout().column(SHARE, "share")
                .column("day", "weekday")
                .column("time", "")
                .need(KMH, MPH, SHARE);
        TableReader.read(bytes, layout, row -> {
            SpeedProfile.Scope scope = scope(row);
            if (roads.size() == SpeedHistory.MAX_ROADS && !roads.containsKey(scope)) {
                throw new InvalidInputException("", "is beyond the limit of " + SpeedHistory.MAX_ROADS + " roads");
            }
            String column = speedColumn(row, KMH, MPH, SHARE);
            SpeedProfile.Unit unit = column.equals(SHARE) ? SpeedProfile.Unit.SHARE : SpeedProfile.Unit.KMH;
            roads.computeIfAbsent(scope, unused -> new Readings(scope, unit)).add(row, column, unit);
        });
        return roads.values().stream().map(Readings::profile).toList();
    }

    /**
     * Builds speed profiles from observations. Each row has a road, a speed, and a date and time, which is local to the
     * zone unless it has an offset.
     */
    public static List<SpeedProfile> fromObservations(byte[] bytes, ZoneId zone, double halfLifeWeeks) {
        SpeedHistory history = new SpeedHistory(halfLifeWeeks);
        TableReader.read(
                bytes,
                layout().column("time", "timestamp datetime").need("time").need(KMH, MPH),
                row -> {
                    SpeedProfile.Scope scope = scope(row);
                    Instant time = row.required(
                            "time", cell -> row.notation().moment(cell).instant(null, zone));
                    String column = speedColumn(row, KMH, MPH);
                    row.required(column, cell -> {
                        history.add(
                                scope,
                                LocalDateTime.ofInstant(time, zone),
                                speed(row.notation().number(cell), column));
                        return true;
                    });
                });
        return history.profiles();
    }

    private static SpeedProfile.Scope scope(Row row) {
        SpeedProfile.Scope scope = new SpeedProfile.Scope(
                row.optional("road", cell -> cell.toLowerCase(Locale.ROOT), SpeedProfile.ALL),
                row.optional(
                        "direction",
                        cell -> JsonValues.constant(SpeedProfile.Direction.class)
                                .apply(TextNode.valueOf(cell.toLowerCase(Locale.ROOT))),
                        SpeedProfile.Direction.BOTH));
        row.check();
        return scope;
    }

    private static String speedColumn(Row row, String... columns) {
        List<String> filled = Stream.of(columns).filter(row::has).toList();
        if (filled.size() != 1) {
            row.fail(
                    Stream.of(columns).filter(row.header()::has).findFirst().orElseThrow(),
                    filled.isEmpty() ? "is empty" : "is one of two speeds in the row");
            row.check();
        }
        return filled.get(0);
    }

    private static double speed(double number, String column) {
        return column.equals(MPH) ? KM_PER_MILE * number : number;
    }

    /** Writes one row for each profile, in UTF-8. No cell holds a user's free text, so none needs quoting. */
    public static byte[] write(List<SpeedProfile> profiles) {
        StringBuilder csv = new StringBuilder(String.join(",", "road", "direction", KMH, SHARE)).append('\n');
        for (SpeedProfile profile : profiles) {
            boolean share = profile.unit() == SpeedProfile.Unit.SHARE;
            double scale = share ? 1000 : 10;
            String speeds = IntStream.range(0, WeekCurve.SLOTS)
                    .mapToObj(slot -> Double.toString(Math.rint(scale * profile.speed(slot)) / scale))
                    .collect(Collectors.joining(" "));
            csv.append(String.join(
                            ",",
                            profile.scope().road(),
                            JsonBuilder.code(profile.scope().direction()),
                            share ? "" : speeds,
                            share ? speeds : ""))
                    .append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Collects the speeds that the rows give for one road and direction. */
    private static final class Readings {
        private final SpeedProfile.Scope scope;
        private final SpeedProfile.Unit unit;

        /**
         * The speeds by day and then by minute of the day. Day 0 stands for every day, and 1 to 7 for Monday to Sunday.
         */
        private final Map<Integer, Map<Integer, Double>> days = new HashMap<>();

        private @Nullable SpeedProfile wholeWeek;

        Readings(SpeedProfile.Scope scope, SpeedProfile.Unit unit) {
            this.scope = scope;
            this.unit = unit;
        }

        void add(Row row, String column, SpeedProfile.Unit rowUnit) {
            if (rowUnit != unit || wholeWeek != null || (!row.has("time") && !days.isEmpty())) {
                row.fail("road", "already has " + (rowUnit != unit ? "speeds in another unit" : "a profile"));
            } else if (row.has("time")) {
                int day = row.optional("day", cell -> IsoTimes.dayOfWeek(cell).getValue(), 0);
                int minute = row.required(
                                        "time",
                                        cell -> MatrixTable.departure(
                                                row.notation().moment(cell)))
                                .toSecondOfDay()
                        / 60;
                double speed = row.required(
                        column, cell -> unit.check(speed(row.notation().number(cell), column)));
                if (days.computeIfAbsent(day, unused -> new HashMap<>()).put(minute, speed) != null) {
                    row.fail("time", "already has a speed for this road and day");
                }
            } else {
                wholeWeek = row.required(
                        column,
                        cell -> new SpeedProfile(
                                scope,
                                unit,
                                SPACES.splitAsStream(cell)
                                        .mapToDouble(one -> speed(TextDecoding.number(one), column))
                                        .toArray()));
            }
        }

        SpeedProfile profile() {
            NavigableMap<Integer, Double> week = new TreeMap<>();
            for (int day = 1; day <= 7; day++) {
                int midnight = 1440 * (day - 1);
                days.getOrDefault(day, days.getOrDefault(0, Map.of()))
                        .forEach((minute, speed) -> week.put(midnight + minute, speed));
            }
            return wholeWeek != null ? wholeWeek : SpeedProfile.through(scope, unit, week);
        }
    }
}
