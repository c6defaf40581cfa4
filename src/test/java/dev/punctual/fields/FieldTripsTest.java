package dev.punctual.fields;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.distribution.Fixed;
import dev.punctual.format.Dataset;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.ProblemJson;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Visit;
import dev.punctual.model.VisitDuration;
import dev.punctual.planning.Learning;
import dev.punctual.planning.progress.VisitInHand;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.travel.Travel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No field of a record is lost on its way through the product. {@code RecordsIT} does the same for the database. */
class FieldTripsTest {
    private static final Dataset DATA = FullRecords.DATA;

    @Test
    void jsonKeepsEveryField() {
        Dataset read = ProblemFiles.readDataset(FullRecords.json(), ZoneOffset.UTC);

        assertNothingLost(DATA.requests(), read.requests(), "RequestFields");
        assertNothingLost(DATA.shifts(), read.shifts(), "ShiftFields");
        assertThat(read).isEqualTo(DATA);
    }

    @Test
    void aBuilderKeepsEveryField() {
        assertNothingLost(
                DATA.requests(),
                DATA.requests().stream()
                        .map(request -> request.toBuilder().build())
                        .toList(),
                "Request.toBuilder");
        assertNothingLost(
                DATA.shifts(),
                DATA.shifts().stream()
                        .map(shift -> shift.toBuilder(shift.start(), shift.end(), shift.from())
                                .build())
                        .toList(),
                "Shift.toBuilder");
    }

    private static <R extends Record> void assertNothingLost(List<R> records, List<R> copies, String where) {
        assertThat(IntStream.range(0, records.size())
                        .boxed()
                        .flatMap(index -> Records.differences(records.get(index), copies.get(index)).stream()))
                .as("the fields that are missing from %s", where)
                .isEmpty();
    }

    @Test
    void optionsKeepEveryFieldWhenTheyAreLaidOverOthers() {
        assertThat(DATA.options().or(Options.NONE)).isEqualTo(DATA.options());
        assertThat(Options.NONE.or(DATA.options())).isEqualTo(DATA.options());
    }

    @Test
    void learningKeepsEveryFieldOfAServiceType() {
        assertThat(Learning.apply(List.of(), DATA.serviceTypes(), DATA.technicians()))
                .isEqualTo(DATA.serviceTypes());
    }

    @Test
    void aReplansCopyOfAJobInHandLacksOnlyTheRulesThatNoLongerBind() {
        Request request = DATA.requests().get(1);
        Instant now = Instant.parse("2027-01-11T09:00:00Z");
        TimeSpread then = new TimeSpread(now, now, now, now);
        VisitDuration hour = new VisitDuration(VisitDuration.Source.REQUEST, 60, 0, new Fixed(60));
        Visit visit = new Visit(
                request.id(),
                null,
                null,
                request.location(),
                null,
                0,
                0,
                0,
                null,
                then,
                then,
                then,
                hour,
                Visit.State.STARTED);

        Request copy = VisitInHand.running(request, "t1", visit, 10, now).request();

        assertThat(Records.differences(request, copy))
                .containsExactlyInAnyOrder(
                        "serviceType",
                        "skills",
                        "priority",
                        "optional",
                        "windows",
                        "duration",
                        "technicianDurations",
                        "requiredTechnicians",
                        "preferredTechnicians",
                        "excludedTechnicians",
                        "dueDate",
                        "costPerDayLate",
                        "latenessWeight",
                        "maxLateProbability",
                        "pin",
                        "after",
                        "status");
    }

    /** Stored records are cached by their digests, and an import tells by them what has changed. */
    @Test
    void everyFieldButTheStatusChangesARequestsDigest() {
        for (String field : Records.fields(Request.class)) {
            FullRecords.Pair<Request> pair = FullRecords.differingIn(field, DATA.requests());
            assertThat(ErpRecord.digest(pair.one()).equals(ErpRecord.digest(pair.other())))
                    .as(field)
                    .isEqualTo(field.equals("status"));
        }
    }

    /** The search caches the cost of a route by its shift's kind. */
    @Test
    void shiftsThatDifferInAnyRuleAreOfDifferentKinds() {
        List<Technician> technicians = List.of(Technician.of("x"), Technician.of("y"), Technician.of("t1"));
        for (String field : Records.fields(Shift.class)) {
            if (!field.equals("technicianId")) {
                FullRecords.Pair<Shift> pair = FullRecords.differingIn(field, DATA.shifts());
                List<Shift> shifts = List.of(workedBy(pair.one(), "x"), workedBy(pair.other(), "y"));
                IndexedProblem problem = new IndexedProblem(problem(technicians, shifts, List.of()));
                assertThat(problem.shift(0).kind() == problem.shift(1).kind())
                        .as("whether the list in Indexer.shifts() lacks %s", field)
                        .isEqualTo(field.equals("id"));
            }
        }
    }

    /** The search works out who may serve a request once for all requests that are alike. */
    @Test
    void aRequestGetsTheSameDurationsBesideANearTwinAsAlone() {
        Request full =
                DATA.requests().get(1).toBuilder().after(Set.of()).status(null).build();
        // A pin overrules the lists of technicians, and durations by technician make a request unlike any other.
        Request unpinned =
                full.toBuilder().pin(null).technicianDurations(Map.of()).build();
        for (Request request : List.of(
                full,
                unpinned,
                unpinned.toBuilder()
                        .excludedTechnicians(Set.of())
                        .requiredTechnicians(Set.of("t2"))
                        .skills(Map.of())
                        .build())) {
            Request blank = Request.builder("twin", request.location()).build();
            for (String field : Records.differences(request, blank)) {
                Records.with(request.toBuilder().id("twin").build(), field, Records.get(blank, field))
                        .ifPresent(twin -> assertThat(meanMinutes(List.of(request, twin)))
                                .as(field)
                                .isEqualTo(meanMinutes(List.of(twin))));
            }
        }
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        assertThat(Stream.of(
                                Request.class,
                                Shift.class,
                                Technician.class,
                                ServiceType.class,
                                Completion.class,
                                Options.class)
                        .flatMap(type -> Records.fields(type).stream())
                        .filter(field -> manual.indexOf("`" + field + "`") < 0))
                .isEmpty();
    }

    /** Of the last request on each shift, or null where that may not serve it. */
    private static List<Double> meanMinutes(List<Request> requests) {
        IndexedProblem problem = new IndexedProblem(problem(DATA.technicians(), DATA.shifts(), requests));
        return IntStream.range(0, problem.shiftCount())
                .mapToObj(shift -> problem.request(requests.size() - 1).distribution(problem.shift(shift)))
                .map(duration -> duration == null ? null : duration.mean())
                .toList();
    }

    private static Shift workedBy(Shift shift, String technicianId) {
        return Records.with(Records.with(shift, "technicianId", technicianId).orElseThrow(), "id", technicianId)
                .orElseThrow();
    }

    private static Problem problem(List<Technician> technicians, List<Shift> shifts, List<Request> requests) {
        Travel travel = ProblemJson.readDataset(Json.parse("""
 {"travel": {"matrix": {"locationIds": ["a", "b", "somewhere"], "minutes": [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}}}""".getBytes(StandardCharsets.UTF_8)), ZoneOffset.UTC)
                .travel();
        return new Problem(
                DATA.timeZone(),
                technicians,
                shifts,
                DATA.serviceTypes(),
                requests,
                travel,
                Options.builder().defaultDuration(new Fixed(5)).build());
    }
}
