package dev.punctual.bench.method;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.model.Bound;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The setting of Cortes et al., whose data are not public: 10 technicians at their current jobs, and 45 requests that
 * are due 1 to 8 hours later. Estimates are 40 to 100 minutes. Three in ten diagnoses are doubtful, and may overrun by
 * 1 to 3 hours; the others by 5 to 30 minutes.
 */
public final class RobustBenchmarks {
    private static final int TECHNICIANS = 10;
    private static final int REQUESTS = 45;
    private static final int DAYS = 1000;
    private static final int INSTANCES = 4;
    private static final double[] ALPHAS = {0.3, 0.6, 0.9, 1.2};
    private static final double[] BETAS = {0.3, 0.6, 0.9};
    private static final Instant EIGHT = Instant.parse("2027-01-11T08:00:00Z");

    private RobustBenchmarks() {}

    public static void bounds() {
        Markdown.header("Instance", "Alpha", "Beta", "Cost", "Gap", "Seconds", "ALNS in 2 s, above the bound");
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = instance(seed)
                    .withOptions(Options.builder()
                            .alpha(ALPHAS[seed % 3])
                            .beta(BETAS[seed / 2])
                            .build());
            TimedRun exact =
                    TimedRun.of(problem, Options.builder().method("exact").seconds(60.0));
            Bound bound = exact.plan().summary().bound();
            Markdown.row(
                    seed + 1,
                    problem.options().alpha(),
                    problem.options().beta(),
                    Markdown.fixed(exact.plan().summary().cost().total(), 2),
                    Markdown.fixed(100 * bound.gap(), 2) + "%",
                    Markdown.figure(exact.seconds()),
                    Markdown.percent(TimedRun.of(problem, Options.builder().seconds(2.0))
                                            .plan()
                                            .summary()
                                            .cost()
                                            .total()
                                    / bound.lowerBound()
                            - 1));
        }
    }

    /** Figure 1: by how much the plan for the estimates costs more than the robust one, on the same simulated days. */
    public static void simulatedDays() {
        Markdown.header("Beta", "Cost of planning on estimates", "Saved at alpha 0.3", "0.6", "0.9", "1.2");
        for (double beta : BETAS) {
            double plain = meanCost(0, beta);
            Stream<String> saved =
                    Arrays.stream(ALPHAS).mapToObj(alpha -> Markdown.fixed(plain - meanCost(alpha, beta), 1));
            Markdown.row(Stream.concat(Stream.of(beta, Markdown.fixed(plain, 1)), saved)
                    .toArray());
        }
    }

    private static double meanCost(double alpha, double beta) {
        return IntStream.range(0, INSTANCES)
                .mapToDouble(seed -> {
                    Problem problem = instance(seed);
                    Plan plan = TimedRun.of(
                                    problem,
                                    Options.builder().alpha(alpha).beta(beta).seconds(1.0))
                            .plan();
                    return beta
                                    * plan.routes().stream()
                                            .mapToDouble(RobustBenchmarks::meanLateness)
                                            .sum()
                            + (1 - beta) * plan.summary().travelMinutes();
                })
                .average()
                .orElseThrow();
    }

    /**
     * A job takes its estimate plus a Weibull overrun of shape 1.2, which passes its deviation on one day in twenty.
     */
    private static double meanLateness(Route route) {
        double[] times = new double[DAYS];
        double late = 0;
        for (Visit visit : route.visits()) {
            ThreePoint job = (ThreePoint) visit.duration().distribution();
            RandomGenerator random = new SplittableRandom(visit.requestId().hashCode());
            double due = Duration.between(EIGHT, visit.window().latestStart()).toMinutes();
            for (int day = 0; day < DAYS; day++) {
                times[day] += visit.travelMinutes();
                late += Math.max(0, times[day] - due) / DAYS;
                times[day] += job.likelyMinutes()
                        + (job.maxMinutes() - job.likelyMinutes())
                                * Math.pow(random.nextExponential() / Math.log(20), 1 / 1.2);
            }
        }
        return late;
    }

    private static Problem instance(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Supplier<Location> place = () -> Location.at(-33.5 + random.nextDouble(0.14), -70.7 + random.nextDouble(0.16));
        List<Shift> shifts = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < TECHNICIANS; i++) {
            Location at = place.get();
            shifts.add(Shift.builder("s" + i, "t" + i, EIGHT, EIGHT.plusSeconds(10 * 3600), at)
                    .openEnd(true)
                    .build());
            requests.add(Request.builder("current" + i, at)
                    .duration(duration(random, random.nextInt(5, 60)))
                    .pin(new Pin("t" + i, EIGHT))
                    .latenessWeight(1000)
                    .build());
        }
        for (int i = 0; i < REQUESTS; i++) {
            requests.add(Request.builder("r" + i, place.get())
                    .duration(duration(random, random.nextInt(40, 101)))
                    .windows(List.of(new Window.Dated(EIGHT, EIGHT.plusSeconds(60L * random.nextInt(60, 481)))))
                    .build());
        }
        return Problem.of(
                        ZoneOffset.UTC,
                        shifts.stream()
                                .map(shift -> Technician.of(shift.technicianId()))
                                .toList(),
                        shifts,
                        requests)
                .withOptions(Options.builder()
                        .objective(Options.Objective.ROBUST)
                        .maxLateProbability(1.0)
                        .overtimeWeight(0.0)
                        .build());
    }

    private static ThreePoint duration(RandomGenerator random, double estimate) {
        return new ThreePoint(
                estimate,
                estimate,
                estimate + (random.nextInt(10) < 3 ? random.nextInt(60, 181) : random.nextInt(5, 31)));
    }
}
