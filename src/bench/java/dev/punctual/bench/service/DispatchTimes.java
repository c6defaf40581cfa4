package dev.punctual.bench.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.launcher.ApiClient;
import dev.punctual.launcher.Field;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.rest.support.Browser;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** How long a dispatcher waits, over REST and in the browser, at 10:00 on the first day of a public week. */
public final class DispatchTimes {
    private static final String TERRITORY = "territories/week";
    private static final String AT = "2019-07-01T10:00";

    private DispatchTimes() {}

    public static void run() throws Exception {
        Problem week = PublicData.trsp("999_70_HIGH_VARIANCE_MIXED_HARD_TW", true);
        BenchServer.run(api -> {
            api.call("PUT", TERRITORY, "{\"timeZone\": \"" + week.timeZone() + "\"}");
            api.call("POST", TERRITORY + "/imports", Json.compact(ProblemJson.write(week)));
            await(
                    api,
                    "runs",
                    "{\"from\": \"2019-07-01\", \"to\": \"2019-07-05\", \"publish\": true, \"options\":"
                            + " {\"seconds\": 20}}");
            Plan plan = PlanJson.read(api.get(TERRITORY + "/plans/current"));
            RandomGenerator random = new SplittableRandom(1);
            api.call(
                    "POST",
                    TERRITORY + "/events",
                    Field.toJson(Field.play(
                            plan,
                            IsoTimes.instant(AT, week.timeZone()),
                            visit -> visit.duration()
                                    .distribution()
                                    .toPhaseType()
                                    .sample(random))));
            Markdown.header("What", "Calls", "First, ms", "Median, ms", "Slowest of the rest, ms");
            measure("Offers", 50, call -> offers(api, week, call));
            measure("Live plan", 20, call -> api.get(TERRITORY + "/live?at=" + AT));
            List<Route> routes = plan.routes().stream()
                    .filter(route -> route.start().isAfter(IsoTimes.instant("2019-07-02T00:00", week.timeZone())))
                    .toList();
            measure(
                    "What-if",
                    20,
                    call -> api.call(
                            "POST",
                            TERRITORY + "/what-if",
                            "{\"at\": \"%s\", \"requestId\": \"%s\", \"shiftId\": \"%s\"}"
                                    .formatted(
                                            AT,
                                            routes.get(call).visits().get(0).requestId(),
                                            routes.get(call + 20).shiftId())));
            measure(
                    "Offers and a booking",
                    10,
                    call -> api.call(
                            "POST",
                            TERRITORY + "/bookings",
                            Json.compact(enquiry(week, call)
                                    .put("window", offers(api, week, call).at("/0/window"))
                                    .build())));
            try (Browser browser = new Browser(PublicData.output(""))) {
                measure("Board, from its address to the drawn day", 10, call -> {
                    browser.open(api.board() + "&at=" + AT);
                    browser.find(".map .pin");
                });
            }
            List<String> busy = plan.routes().stream()
                    .filter(route -> !routes.contains(route) && route.visits().size() > 3)
                    .map(Route::technicianId)
                    .toList();
            measure("Sick call to published replan", 5, call -> {
                api.call(
                        "POST",
                        TERRITORY + "/events",
                        "{\"type\": \"technicianOut\", \"time\": \"%s\", \"technicianId\": \"%s\"}"
                                .formatted(AT, busy.get(call)));
                JsonNode run = await(api, "replans", "{\"publish\": true, \"at\": \"" + AT + "\"}");
                if (!run.path("published").asBoolean()
                        || run.at("/search/unserved").asInt() > 0) {
                    System.out.println("Not all was replanned: " + run);
                }
            });
        });
    }

    /** A copy of one of the week's requests, for any time. */
    private static JsonBuilder enquiry(Problem week, int number) {
        Request request = week.requests().get(number).toBuilder()
                .id("new " + number)
                .windows(List.of())
                .build();
        return new JsonBuilder().put("at", AT).put("request", RequestJson.write(request, week.timeZone()));
    }

    private static JsonNode offers(ApiClient api, Problem week, int number) {
        return api.call(
                        "POST",
                        TERRITORY + "/slots",
                        Json.compact(enquiry(week, number).build()))
                .get("offers");
    }

    private static JsonNode await(ApiClient api, String route, String order) throws InterruptedException {
        return api.await(
                TERRITORY + "/runs/"
                        + api.call("POST", TERRITORY + "/" + route, order)
                                .get("id")
                                .asText(),
                run -> run.has("finishedAt"));
    }

    private interface Call {
        void make(int number) throws InterruptedException;
    }

    private static void measure(String label, int calls, Call call) throws InterruptedException {
        double[] millis = new double[calls];
        for (int number = 0; number < calls; number++) {
            long started = System.nanoTime();
            call.make(number);
            millis[number] = (System.nanoTime() - started) / 1e6;
        }
        double first = millis[0];
        double slowest = Arrays.stream(millis).skip(1).max().orElseThrow();
        Arrays.sort(millis);
        Markdown.row(
                label,
                calls,
                Markdown.fixed(first, 0),
                Markdown.fixed(millis[calls / 2], 0),
                Markdown.fixed(slowest, 0));
    }
}
