package dev.punctual.bench.risk;

import dev.punctual.bench.support.PublicData;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.LayoutJudge;
import dev.punctual.search.route.RouteLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A route of the public data with its figures by numerical integration. */
record ReferenceRoute(Itinerary itinerary, double tardiness, double failure) {
    static final List<String> SHAPES = List.of("SIMPLE", "MODERATE", "COMPLEX");

    static List<ReferenceRoute> of(String shapes, boolean traffic) {
        Map<String, IndexedProblem> problems = new HashMap<>();
        List<ReferenceRoute> routes = new ArrayList<>();
        for (List<String> row : PublicData.rows("trsp/routes.csv")) {
            if (row.get(0).endsWith(shapes)) {
                IndexedProblem problem = problems.computeIfAbsent(
                        row.get(0), name -> new IndexedProblem(PublicData.trsp(name, traffic)));
                List<String> requests =
                        problem.source().requests().stream().map(Request::id).toList();
                int shift = problem.source().shifts().stream()
                        .map(Shift::id)
                        .toList()
                        .indexOf(row.get(1));
                RouteLayout layout = new LayoutJudge(problem)
                        .best(
                                problem.shift(shift),
                                Stream.of(row.get(2).split(" ", -1))
                                        .mapToInt(requests::indexOf)
                                        .toArray());
                routes.add(new ReferenceRoute(
                        layout.itinerary(),
                        Double.parseDouble(row.get(traffic ? 5 : 3)),
                        Double.parseDouble(row.get(traffic ? 6 : 4))));
            }
        }
        return routes;
    }

    /** Takes {@code discrete-10} for the discrete evaluator with a step of 10 minutes. */
    static RouteEvaluator evaluator(String label) {
        Options options = options(label, Options.builder()).build();
        return Evaluators.named(options.evaluator(), options);
    }

    static Options.Builder options(String label, Options.Builder options) {
        return label.startsWith("discrete-")
                ? options.evaluator("discrete").stepMinutes(Double.valueOf(label.substring("discrete-".length())))
                : options.evaluator(label);
    }
}
