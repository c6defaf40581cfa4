package dev.punctual.bench.method;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.distribution.Burr;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Gamma;
import dev.punctual.distribution.Lognormal;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Visit;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.partition.NativeSolvers;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.sampling.Sampling;
import dev.punctual.travel.Travel;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables 1 to 3 of Gomez et al.: the least expected travel such that each route ends in time on 85% of days. */
public final class ServiceLevels {
    private static final double LEVEL = 0.85;
    private static final double SECONDS = 10;
    private static final int DAYS = 1_000_000;
    private static final double SERVICE_MINUTES = 10;

    /** Three standard errors of the simulation. */
    private static final double ERROR = 3 * Math.sqrt(LEVEL * (1 - LEVEL) / DAYS);

    /**
     * The distributions of the factor on travel times, each with mean 1. The simulation draws from the true
     * distribution, and not from its phase-type fit.
     */
    private static final List<Spread> SPREADS = List.of(
            new Spread(
                    "Erlang",
                    new Gamma(4, 0.25),
                    random -> -Math.log(random.nextDouble()
                                    * random.nextDouble()
                                    * random.nextDouble()
                                    * random.nextDouble())
                            / 4,
                    597.9,
                    1048.0,
                    933.4,
                    619.8,
                    1144.9,
                    980.1),
            new Spread(
                    "Lognormal",
                    new Lognormal(1, Math.sqrt(Math.E - 1)),
                    random -> Math.exp(random.nextGaussian() - 0.5),
                    652.4,
                    1350.2,
                    1007.3,
                    664.9,
                    1448.4,
                    1040.6),
            new Spread(
                    "Burr",
                    new Burr(2, 1, 2 / Math.PI),
                    random -> Math.sqrt(1 / (1 - random.nextDouble()) - 1) * 2 / Math.PI,
                    619.3,
                    1201.8,
                    988.5,
                    654.2,
                    1284.4,
                    1025.4));

    private ServiceLevels() {}

    public static void methods() {
        Markdown.header(
                "Travel",
                "Service",
                "Instance",
                "Paper",
                "Sampling",
                "ALNS",
                "Better, against the paper",
                "Routes that miss",
                "Lowest level");
        for (Spread spread : SPREADS) {
            for (int setting = 0; setting < 6; setting++) {
                Problem problem = problem(spread, setting);
                Plan sampled = TimedRun.of(
                                problem, Options.builder().seconds(SECONDS).method("sampling"))
                        .plan();
                Plan annealed =
                        TimedRun.of(problem, Options.builder().seconds(SECONDS)).plan();
                double[] levels = DoubleStream.concat(
                                levels(problem, sampled, spread), levels(problem, annealed, spread))
                        .toArray();
                double best = Stream.of(sampled, annealed)
                        .filter(plan -> plan.unassigned().isEmpty())
                        .mapToDouble(plan -> plan.summary().travelMinutes())
                        .min()
                        .orElse(Double.NaN);
                Markdown.row(
                        spread.name,
                        setting < 3 ? "fixed" : "exponential",
                        "CMT" + (6 + setting % 3),
                        Markdown.fixed(spread.paper[setting], 1),
                        travel(sampled),
                        travel(annealed),
                        Markdown.percent(Math.rint(10 * best) / 10 / spread.paper[setting] - 1),
                        misses(levels),
                        Markdown.fixed(Arrays.stream(levels).min().orElseThrow(), 4));
            }
        }
    }

    /**
     * Compares evaluators. As in the paper, each one both steers the search and enforces the limit. The search is
     * called directly, because the planner would correct its routes with the accurate evaluator.
     */
    public static void evaluators() {
        Markdown.header("Travel", "Evaluator", "Expected travel", "Routes that miss", "Lowest level");
        for (Spread spread : SPREADS) {
            for (String evaluator : List.of("sweep", "normal", "simulation")) {
                Problem problem = problem(spread, 0)
                        .withOptions(
                                Options.builder().seconds(4.0).samples(1000).build());
                IndexedProblem indexed = new IndexedProblem(problem);
                NativeSolvers.require("sampling");
                int[][] routes = new Sampling(
                                indexed,
                                () -> new Trusted(indexed.newEvaluator(evaluator)),
                                new SearchThreads(TimedRun.EXECUTOR, TimedRun.THREADS))
                        .search(
                                new int[indexed.shiftCount()][0],
                                new SearchBudget(problem.options(), SearchListener.NONE));
                Plan plan = TimedRun.planner().evaluate(problem, new Fleet(indexed).assignments(routes));
                double[] levels = levels(problem, plan, spread).toArray();
                Markdown.row(
                        spread.name,
                        evaluator,
                        travel(plan),
                        misses(levels),
                        Markdown.fixed(Arrays.stream(levels).min().orElse(Double.NaN), 4));
            }
        }
    }

    private static String travel(Plan plan) {
        return Markdown.fixed(plan.summary().travelMinutes(), 1)
                + (plan.unassigned().isEmpty() ? "" : " (" + plan.unassigned().size() + " unserved)");
    }

    private static String misses(double[] levels) {
        return Arrays.stream(levels).filter(level -> level < LEVEL - ERROR).count() + " of " + levels.length;
    }

    static Problem problem(int spread, int setting) {
        return problem(SPREADS.get(spread), setting);
    }

    /** Builds one of the paper's problems. Its fleet is unlimited, so the number of shifts is doubled here. */
    private static Problem problem(Spread spread, int setting) {
        Problem plain = ProblemFiles.read(PublicData.path("cmt/CMT" + (6 + setting % 3) + ".vrp"));
        Shift shift = plain.shifts().get(0);
        List<Shift> shifts = IntStream.range(0, 2 * plain.shifts().size())
                .mapToObj(i -> Shift.builder("s" + i, "t" + i, shift.start(), shift.end(), shift.from())
                        .capacity(shift.capacity())
                        .build())
                .toList();
        List<Request> requests = plain.requests().stream()
                .map(request -> Request.builder(request.id(), request.location())
                        .demand(request.demand())
                        .duration(setting < 3 ? new Fixed(SERVICE_MINUTES) : new Gamma(1, SERVICE_MINUTES))
                        .build())
                .toList();
        return new Problem(
                plain.timeZone(),
                shifts.stream().map(own -> Technician.of(own.technicianId())).toList(),
                shifts,
                List.of(),
                requests,
                new Travel(plain.travel().source(), null, spread.distribution, List.of()),
                Options.builder()
                        .travelWeight(1.0)
                        .overtimeWeight(0.0)
                        .maxLateProbability(1 - LEVEL)
                        .build());
    }

    private static DoubleStream levels(Problem problem, Plan plan, Spread spread) {
        double limit = Duration.between(
                        problem.shifts().get(0).start(), problem.shifts().get(0).end())
                .toMinutes();
        boolean fixed = problem.requests().get(0).duration() instanceof Fixed;
        return plan.routes().parallelStream().mapToDouble(route -> {
            double out =
                    route.visits().stream().mapToDouble(Visit::travelMinutes).sum();
            double[] legs = DoubleStream.concat(
                            route.visits().stream().mapToDouble(Visit::travelMinutes),
                            DoubleStream.of(route.travelMinutes() - out))
                    .toArray();
            RandomGenerator random = new SplittableRandom(route.shiftId().hashCode());
            int inTime = 0;
            for (int day = 0; day < DAYS; day++) {
                double time = 0;
                for (int leg = 0; leg < legs.length; leg++) {
                    time += legs[leg] * spread.draw.applyAsDouble(random)
                            + (leg == 0 ? 0 : SERVICE_MINUTES * (fixed ? 1 : random.nextExponential()));
                }
                inTime += time <= limit ? 1 : 0;
            }
            return (double) inTime / DAYS;
        });
    }

    /**
     * A distribution of travel times, with the paper's results for it.
     *
     * @param paper the expected travel in the paper's PH rows: CMT6, 7 and 8 with fixed service, then with exponential
     *     service
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Spread(
            String name, Distribution distribution, ToDoubleFunction<RandomGenerator> draw, double... paper) {}

    /** Wraps an evaluator so that the search trusts it to enforce the limits. */
    private record Trusted(RouteEvaluator evaluator) implements RouteEvaluator {
        @Override
        public double tardiness(Itinerary itinerary, Lateness lateness) {
            return evaluator.tardiness(itinerary, lateness);
        }

        @Override
        public double failureProbability(Itinerary itinerary) {
            return evaluator.failureProbability(itinerary);
        }

        @Override
        public int moments() {
            return evaluator.moments();
        }

        @Override
        public boolean holdsLimits() {
            return true;
        }
    }
}
