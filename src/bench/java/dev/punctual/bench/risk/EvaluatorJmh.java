package dev.punctual.bench.risk;

import dev.punctual.bench.support.PublicData;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Evaluates one route per call, going round a set of them, so that sampled times are a spread over routes. */
@State(Scope.Thread)
public class EvaluatorJmh {
    private static final int GENERATED_ROUTES = 20;

    @Param("sweep")
    public String evaluator;

    /**
     * Which routes to time: a name of shapes for the reference routes of up to 6 visits, or a number of visits for
     * generated routes.
     */
    @Param("MODERATE")
    public String routes;

    @Param("false")
    public boolean traffic;

    private final Lateness lateness = new Lateness();
    private RouteEvaluator subject;
    private Itinerary[] itineraries;
    private int next;

    @Setup
    public void load() {
        subject = ReferenceRoute.evaluator(evaluator);
        itineraries = ReferenceRoute.SHAPES.contains(routes)
                ? ReferenceRoute.of(routes, traffic).stream()
                        .map(ReferenceRoute::itinerary)
                        .filter(itinerary -> itinerary.size() <= 7)
                        .toArray(Itinerary[]::new)
                : generate(Integer.parseInt(routes));
    }

    /** MODERATE jobs, each with a window from an hour before its mean arrival to three hours after. */
    private Itinerary[] generate(int visits) {
        IndexedProblem problem = new IndexedProblem(PublicData.trsp("200_10_HIGH_VARIANCE_MODERATE", traffic));
        RandomGenerator random = new SplittableRandom(1);
        IndexedShift shift = problem.shift(0);
        Itinerary[] generated = new Itinerary[GENERATED_ROUTES];
        for (int i = 0; i < generated.length; i++) {
            generated[i] = problem.newItinerary();
            generated[i].leave(shift.from(), shift.start());
            double time = shift.start();
            for (int visit = 0; visit < visits; visit++) {
                IndexedRequest request = problem.request(random.nextInt(problem.requestCount()));
                generated[i].add(request.place(), time - 60, time + 180, request.distribution(shift), 1);
                time += generated[i].freeFlow(visit)
                        + request.distribution(shift).mean()
                        + 20;
            }
            generated[i].add(shift.to(), Double.NEGATIVE_INFINITY, time + 180, ServiceDistribution.ZERO, 1);
        }
        return generated;
    }

    private Itinerary nextItinerary() {
        next = next + 1 == itineraries.length ? 0 : next + 1;
        return itineraries[next];
    }

    @Benchmark
    public double tardiness() {
        return subject.tardiness(nextItinerary(), lateness);
    }

    @Benchmark
    public double failure() {
        return subject.failureProbability(nextItinerary());
    }
}
