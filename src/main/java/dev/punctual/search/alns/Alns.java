package dev.punctual.search.alns;

import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.state.Neighbours;
import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCheck;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The default planning method: adaptive large neighbourhood search under simulated annealing.
 *
 * <p>The planner makes one for each run. {@link #search} builds a first plan with {@link Construction}, and then
 * improves it in short epochs until {@link Cooling} ends the search. A plan with many tours is split afresh for each
 * epoch, and the threads improve its parts side by side. With few tours, each thread anneals a copy of its own, called
 * a chain, and the chains start each round from the best plan found. The planner then calls {@link #finish}, which
 * checks the routes with more accurate figures and places any request that still fits. Both methods return the request
 * indices of each shift in the order of their visits.
 */
public final class Alns {
    /**
     * The size that a part of a split plan aims at. Larger parts allow more exchanges, but each move scans more tours.
     */
    private static final int REQUESTS_PER_PART = 250;

    /** A plan is not split into parts with fewer used tours than this, which would leave moves little choice. */
    private static final int LEAST_TOURS_PER_PART = 12;

    /**
     * A problem with at most this many requests is searched without estimates, which now and then rule out a good
     * route.
     */
    private static final int MOST_UNSCREENED_REQUESTS = 15;

    private final IndexedProblem problem;
    private final Supplier<RouteEvaluator> evaluators;
    private final SearchThreads threads;
    private final Set<Operator> operators;
    private final SplittableRandom random;
    private final Neighbours neighbours;
    private final BitSet tried = new BitSet();

    /** Prepares a search. The operators must include an insertion and a removal. */
    public Alns(
            IndexedProblem problem,
            Supplier<RouteEvaluator> evaluators,
            SearchThreads threads,
            Set<Operator> operators) {
        this.problem = problem;
        this.evaluators = evaluators;
        this.threads = threads;
        this.operators = EnumSet.copyOf(operators);
        random = new SplittableRandom(
                Objects.requireNonNullElse(problem.source().options().seed(), 1L));
        neighbours = new Neighbours(problem);
    }

    /**
     * Searches from these visits of each shift, which may break rules, and returns the best visits found for each
     * shift.
     */
    public int[][] search(int[][] start, SearchBudget budget) {
        return search(start, budget, route -> {});
    }

    /** Searches likewise, and also passes the routes at the end of each epoch to {@code seen}. */
    public int[][] search(int[][] start, SearchBudget budget, Consumer<Column> seen) {
        Construction construction = new Construction(workspace(budget, true), RouteCheck.NONE);
        PlanSnapshot first = construction.complete(construction.salvage(start), tried);
        RouteCosting unscreened = new RouteCosting(problem, evaluators.get(), false);
        List<Integer> servable = first.unassigned().stream()
                .filter(request -> budget.expired() || mightBeServed(request, unscreened))
                .toList();
        return anneal(
                        PlanSnapshot.of(problem, first.tours(), servable),
                        first.unassigned().size() - servable.size(),
                        budget,
                        seen)
                .routes();
    }

    /**
     * Drops visits until the routes pass the check, and then looks for a place for each unassigned request without
     * relying on estimates.
     */
    public int[][] finish(int[][] routes, RouteCheck check, SearchBudget budget) {
        Construction construction = new Construction(workspace(budget, false), check);
        return construction.complete(construction.salvage(routes), tried).routes();
    }

    /** Whether there was time to look for a place for this request. */
    public boolean hasTried(int request) {
        return tried.get(request);
    }

    /**
     * Whether any shift might serve the request. One that fits no shift alone fits none, unless the travel times can
     * make a detour quicker than the direct way.
     */
    private boolean mightBeServed(int request, RouteCosting costing) {
        boolean detoursMayHelp = problem.source().travel().source() instanceof TravelMatrix
                || !problem.source().travel().legs().isEmpty();
        return IntStream.range(0, problem.shiftCount())
                .mapToObj(problem::shift)
                .filter(shift -> problem.mayServe(shift, problem.request(request)))
                .anyMatch(shift -> detoursMayHelp
                        || costing.cost(shift, new int[] {request}, RouteCosting.INFEASIBLE)
                                != RouteCosting.INFEASIBLE);
    }

    private Workspace workspace(SearchBudget budget, boolean screened) {
        return new Workspace(
                problem, new RouteCosting(problem, evaluators.get(), screened), neighbours, random.split(), budget);
    }

    private PlanSnapshot anneal(PlanSnapshot start, int unservable, SearchBudget budget, Consumer<Column> seen) {
        List<Annealer> annealers = IntStream.range(0, threads.size())
                .mapToObj(thread ->
                        new Annealer(workspace(budget, problem.requestCount() > MOST_UNSCREENED_REQUESTS), operators))
                .toList();
        Cooling cooling = new Cooling(start.served() + start.unassigned().size(), problem, budget);
        Partition partition = new Partition(problem, random.split());
        PlanSnapshot best = start;
        List<PlanSnapshot> chains = List.of(start);

        while (!cooling.isOver() && (best.lost() > 0 || best.cost() > 1e-9)) {
            if (budget.isReportDue()) {
                report(budget, cooling, unservable, best);
            }
            PlanSnapshot current = chains.get(0);
            int partCount = partCount(best);
            List<PlanSnapshot> parts = partCount > 1
                    ? partition.split(current, partCount)
                    : chains.size() == threads.size() ? chains : Collections.nCopies(threads.size(), current);
            Annealer.Epoch epoch = cooling.epoch(
                    costPerVisit(best), parts.size(), (parts.size() + threads.size() - 1) / threads.size());
            List<Annealer.Outcome> outcomes = runEpoch(annealers, current, parts, epoch);

            List<PlanSnapshot> lasts =
                    outcomes.stream().map(Annealer.Outcome::last).toList();
            List<PlanSnapshot> bests =
                    outcomes.stream().map(Annealer.Outcome::best).toList();
            Stream.concat(lasts.stream(), bests.stream())
                    .flatMap(snapshot -> snapshot.tours().stream())
                    .filter(tour -> tour.size() > 0)
                    .forEach(tour -> seen.accept(new Column(tour.shift.kind(), tour.visits, tour.cost)));
            PlanSnapshot before = best;
            for (PlanSnapshot found : partCount > 1 ? List.of(PlanSnapshot.merge(problem, bests)) : bests) {
                best = found.isBetterThan(best) ? found : best;
            }
            chains = new ArrayList<>();
            for (PlanSnapshot last : partCount > 1 ? List.of(PlanSnapshot.merge(problem, lasts)) : lasts) {
                // A chain that serves less than the best plan restarts from that plan, unless it is trading requests to
                // serve more.
                boolean behind = last.lost() > best.lost() && (!epoch.trading() || best.lost() == 0);
                chains.add(behind ? best : PlanSnapshot.of(problem, last.tours(), last.unassigned()));
            }
            cooling.record(
                    outcomes.stream().mapToLong(Annealer.Outcome::iterations).sum(), best.isBetterThan(before));
            if (cooling.roundShare() >= 1) {
                cooling.startRound();
                chains = cooling.restarts() ? freshChains(budget) : List.of(best);
            }
        }
        report(budget, cooling, unservable, best);
        return best;
    }

    /** Builds a new plan from nothing for each thread. */
    private List<PlanSnapshot> freshChains(SearchBudget budget) {
        PlanSnapshot empty =
                new Construction(workspace(budget, true), RouteCheck.NONE).salvage(new int[problem.shiftCount()][0]);
        return Stream.generate(
                        () -> new Construction(workspace(budget, true), RouteCheck.NONE).complete(empty, new BitSet()))
                .limit(threads.size())
                .toList();
    }

    private void report(SearchBudget budget, Cooling cooling, int unservable, PlanSnapshot best) {
        budget.report(
                cooling.done(),
                unservable + best.unassigned().size(),
                best.cost(),
                () -> new Fleet(problem).assignments(best.routes()));
    }

    /** The number of parts to split the plan into: a multiple of the threads, or 1 if the plan has too few tours. */
    private int partCount(PlanSnapshot snapshot) {
        long used = snapshot.tours().stream().filter(tour -> tour.size() > 0).count();
        int turns = Math.max(1, Math.round((float) snapshot.served() / REQUESTS_PER_PART / threads.size()));
        turns = (int) Math.min(turns, used / LEAST_TOURS_PER_PART / threads.size());
        return Math.max(1, turns * threads.size());
    }

    /** The plan's cost per visit, without the shifts' fixed costs, which single moves seldom change. */
    private static double costPerVisit(PlanSnapshot snapshot) {
        double fixed = snapshot.tours().stream()
                .filter(tour -> tour.size() > 0)
                .mapToDouble(tour -> tour.shift.fixedCost())
                .sum();
        return (snapshot.cost() - fixed) / Math.max(1, snapshot.served());
    }

    /**
     * Anneals the parts for one epoch. Each thread always takes the same parts, so the result does not depend on which
     * thread is quicker.
     */
    private List<Annealer.Outcome> runEpoch(
            List<Annealer> annealers, PlanSnapshot whole, List<PlanSnapshot> parts, Annealer.Epoch epoch) {
        Annealer.Outcome[] outcomes = new Annealer.Outcome[parts.size()];
        threads.run(thread -> {
            for (int part = thread; part < outcomes.length; part += threads.size()) {
                outcomes[part] = annealers.get(thread).run(whole, parts.get(part), epoch);
            }
        });
        return Arrays.asList(outcomes);
    }
}
