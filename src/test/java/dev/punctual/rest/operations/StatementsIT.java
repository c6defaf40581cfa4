package dev.punctual.rest.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.rest.support.ServerTests;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The number of SQL statements does not grow with the rows. */
class StatementsIT extends ServerTests {
    private static final int FEW = 10;
    private static final int MANY = 400;

    /**
     * The statements allowed for background work and progress reports, which depend on timing. A statement for each row
     * would add {@link #MANY}.
     */
    private static final int NOISE = 100;

    @Test
    void importsListsRunsAndTheDayTakeAsManyForManyRowsAsForFew() throws InterruptedException {
        Map<String, Long> few = statements(FEW);
        Map<String, Long> many = statements(MANY);
        assertThat(few.values()).allMatch(count -> count > 0);
        few.forEach((step, count) -> assertThat(many.get(step)).as(step).isLessThan(count + NOISE));
    }

    private Map<String, Long> statements(int rows) throws InterruptedException {
        String path = territory + "-" + rows;
        expect(201, "PUT", path, "{\"timeZone\": \"UTC\"}");
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("import", count(() -> api.call("POST", path + "/imports", problem(rows))));
        for (String list : List.of("requests", "shifts", "technicians", "completions")) {
            counts.put(
                    list,
                    count(() ->
                            assertThat(api.get(path + "/" + list).get("items")).hasSize(rows)));
        }
        counts.put("run", count(() -> {
            String id = api.call("POST", path + "/runs", order("\"publish\": true, \"options\": {\"iterations\": 0}"))
                    .get("id")
                    .asText();
            // Poll the database directly, so that the waiting adds no statements to the server's count.
            while (sql("select 1 from run where finished_at is not null and id = '" + id + "'")
                    .isEmpty()) {
                Thread.sleep(20);
            }
        }));
        counts.put(
                "plan",
                count(() -> assertThat(api.get(path + "/plans/current")
                                .at("/summary/served")
                                .asInt())
                        .isEqualTo(rows)));
        counts.put("events", count(() -> api.call("POST", path + "/events", "[" + each(rows, """
                {"type": "started", "time": "2027-01-11T08:10", "requestId": "r#", "technicianId": "t#"},
                {"type": "finished", "time": "2027-01-11T08:50", "requestId": "r#", "technicianId": "t#"}""") + "]")));
        counts.put("live", count(() -> api.get(path + "/live?at=2027-01-11T08:30")));
        return counts;
    }

    private static String problem(int rows) {
        String technician = """
                {"id": "t#", "skills": {"gas": 1}, "shifts": [{"id": "s#", "start": "2027-01-11T08:00", "end": "2027-01-11T16:00",
                 "from": {"lat": 52.5, "lon": 13.4}, "capacity": {"kg": 9}, "breaks": [{"earliestStart": "12:00", "latestStart": "13:00", "minutes": 30}]}]}""";
        String request = request("""
                "id": "r#", "skills": {"gas": 1}, "demand": {"kg": 1}, "requiredTechnicians": ["t#"],
                "windows": [{"earliestStart": "08:00", "latestStart": "12:00"}]""");
        return "{\"technicians\": [%s], \"requests\": [%s], \"completions\": [%s]}"
                .formatted(
                        each(rows, technician),
                        each(rows, request),
                        each(rows, "{\"id\": \"c#\", \"serviceType\": \"repair\", \"minutes\": 30}"));
    }

    private static String each(int rows, String pattern) {
        return IntStream.range(0, rows)
                .mapToObj(row -> pattern.replace("#", rows + "-" + row))
                .collect(Collectors.joining(","));
    }

    private interface Step {
        void take() throws InterruptedException, SQLException;
    }

    private long count(Step step) throws InterruptedException {
        long before = sent();
        try {
            step.take();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
        return sent() - before;
    }

    private long sent() {
        return new String(api.send("GET", "metrics", new byte[0]).body(), UTF_8)
                .lines()
                .filter(line -> line.startsWith("punctual_sql_statements_total "))
                .mapToLong(line -> (long) Double.parseDouble(line.substring(line.indexOf(' '))))
                .findFirst()
                .orElseThrow();
    }
}
