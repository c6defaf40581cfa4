package dev.punctual.format.benchmark;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.format.Dataset;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.TableReader;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the four tables of a Marshall and Tankayev technician routing instance. */
public final class TrspTables {
    private static final String LOCATIONS = "location.csv";
    private static final String SHIFTS = "technician_shifts.csv";
    private static final String SERVICES = "requested_services.csv";
    private static final String DURATIONS = "technician_service_distribution.csv";
    public static final List<String> FILES = List.of(LOCATIONS, SHIFTS, SERVICES, DURATIONS);

    private static final ZoneId SEATTLE = ZoneId.of("America/Los_Angeles");
    private static final Pattern MONTH_FIRST = Pattern.compile("(\\d{1,2})/(\\d{1,2})/(\\d{4}) +(.*)");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Map<String, byte[]> files;
    private final FaultCollector faults = new FaultCollector();

    // Each id is recorded before the rest of its row is read, so that a bad row does not also cause an error in every
    // row that refers to it.
    private final Map<String, Location> locations = new HashMap<>();
    private final Set<String> technicianIds = new LinkedHashSet<>();
    private final Set<String> shiftIds = new HashSet<>();
    private final Map<String, Map<String, Distribution>> durations = new HashMap<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final Map<String, Request.Builder> requests = new LinkedHashMap<>();

    private TrspTables(Map<String, byte[]> files) {
        this.files = files;
    }

    /** The files are keyed by their names in lower case. */
    public static Dataset read(Map<String, byte[]> files) {
        return new TrspTables(files).read();
    }

    private Dataset read() {
        FILES.stream()
                .filter(name -> !files.containsKey(name))
                .forEach(name -> faults.add(name, "is missing; a TRSP instance has " + String.join(", ", FILES)));
        faults.throwIfAny();
        table(LOCATIONS, this::readLocation, "locationId", "long", "lat");
        table(SHIFTS, this::readShift, "shiftId", "technicianId", "locationId", "start_datetime", "end_datetime");
        table(SERVICES, this::readService, "serviceId", "locationId", "start_time", "end_time");
        table(DURATIONS, this::readDuration, "technicianId", "serviceId", "distribution_offset", "distribution");
        faults.throwIfAny();
        List<Technician> technicians =
                technicianIds.stream().map(Technician::of).toList();
        Options noRiskLimit = Options.builder().maxLateProbability(1.0).build();
        return new Dataset(SEATTLE, List.of(), technicians, shifts, List.of(), buildRequests(), null, noRiskLimit);
    }

    private void table(String name, Consumer<Row> reader, String... columns) {
        try {
            TableReader.read(Objects.requireNonNull(files.get(name)), TableLayout.of(columns), reader);
        } catch (InvalidInputException refusal) {
            faults.add(name, refusal);
            // Without this table's ids, every row of the later ones would be at fault.
            if (refusal.errors().stream().anyMatch(error -> error.path().isEmpty())) {
                throw faults.refusal();
            }
        }
    }

    private void readLocation(Row row) {
        String id = newId(row, "locationId", locations.keySet());
        locations.put(id, LocationJson.STAND_IN);
        Coordinates point =
                new Coordinates(row.required("lat", TextDecoding::number), row.required("long", TextDecoding::number));
        locations.put(id, new Location(id, point));
    }

    private void readShift(Row row) {
        String technicianId = row.required("technicianId", TrspTables::id);
        technicianIds.add(technicianId);
        String id = newId(row, "shiftId", shiftIds);
        shiftIds.add(id);
        Instant start = row.required("start_datetime", TrspTables::instant);
        Instant end = row.required("end_datetime", TrspTables::instant);
        shifts.add(Shift.builder(id, technicianId, start, end, location(row)).build());
    }

    private void readService(Row row) {
        String id = newId(row, "serviceId", durations.keySet());
        durations.put(id, new HashMap<>());
        LocalTime opening = row.required("start_time", IsoTimes::timeOfDay);
        LocalTime closing = row.required("end_time", time -> IsoTimes.closingTime(time, opening));
        requests.put(id, Request.builder(id, location(row)).windows(List.of(new Window.Daily(opening, closing))));
    }

    private void readDuration(Row row) {
        String technicianId = row.required("technicianId", TrspTables::id);
        Map<String, Distribution> distributions = row.required("serviceId", id -> find(durations, id, SERVICES));
        double offset = row.required("distribution_offset", TextDecoding::number);
        if (distributions.put(technicianId, row.required("distribution", text -> distribution(offset, text))) != null) {
            throw new InvalidInputException("", "repeats the technician and service of an earlier row");
        }
        // A technician who has durations but no shift is off this week.
        technicianIds.add(technicianId);
    }

    private List<Request> buildRequests() {
        // A request must have a duration, so one that nobody may serve gets a nominal one and excludes everybody.
        List<Request> built = new ArrayList<>();
        requests.forEach((id, request) -> {
            Map<String, Distribution> distributions = durations.getOrDefault(id, Map.of());
            if (distributions.isEmpty()) {
                request.duration(new Fixed(0)).excludedTechnicians(technicianIds);
            }
            built.add(request.technicianDurations(distributions).build());
        });
        return built;
    }

    private Location location(Row row) {
        return row.required("locationId", id -> find(locations, id, LOCATIONS));
    }

    private static <T> T find(Map<String, T> known, String id, String file) {
        T found = known.get(id(id));
        if (found == null) {
            throw new InvalidInputException("", FaultCollector.quote(id) + " is not in " + file);
        }
        return found;
    }

    private static String newId(Row row, String column, Set<String> taken) {
        String id = row.required(column, TrspTables::id);
        if (taken.contains(id)) {
            throw new InvalidInputException(column, FaultCollector.quote(id) + " is used twice");
        }
        return id;
    }

    /** A data frame may save the whole numbers that TRSP uses for ids as 7.0 in one table and 7 in another. */
    private static String id(String text) {
        new Checks().text("", text).throwIfAny();
        return WHOLE_WITH_POINT.matcher(text).matches() ? text.substring(0, text.length() - 2) : text;
    }

    private static Instant instant(String text) {
        Matcher parts = MONTH_FIRST.matcher(text);
        String iso = parts.matches()
                ? parts.group(3) + "-" + twoDigits(parts.group(1)) + "-" + twoDigits(parts.group(2)) + "T"
                        + parts.group(4)
                : text;
        try {
            return IsoTimes.instant(iso, SEATTLE);
        } catch (InvalidInputException malformed) {
            throw new InvalidInputException(
                    "",
                    "must be month/day/year and a time, such as 07/22/2019 09:00, not " + FaultCollector.quote(text));
        }
    }

    private static String twoDigits(String number) {
        return number.length() == 1 ? "0" + number : number;
    }

    private static Distribution distribution(double offset, String triples) {
        String[] numbers = SPACES.split(triples, -1);
        if (numbers.length % 3 != 0) {
            throw new InvalidInputException(
                    "", "must be triples of phases, rate and probability, not " + FaultCollector.quote(triples));
        }
        if (numbers.length == 3 && Arrays.stream(numbers).allMatch(number -> TextDecoding.number(number) == 0)) {
            return HyperErlang.constant(offset);
        }
        List<HyperErlang.Branch> branches = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 3) {
            branches.add(new HyperErlang.Branch(
                    TextDecoding.number(numbers[i + 2]),
                    TextDecoding.integer(numbers[i]),
                    TextDecoding.number(numbers[i + 1])));
        }
        return new HyperErlang(offset, branches);
    }
}
