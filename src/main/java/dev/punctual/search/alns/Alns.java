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
 * The search as a whole. It runs in short epochs. A plan with many tours is split anew for each epoch, and the threads
 * improve its parts side by side. On a plan with few, each thread anneals a copy of its own, and they start each round
 * from the best that any has found.
 */
public final class Alns {
    private static final int REQUESTS_PER_PART = 250;
    private static final int LEAST_TOURS_PER_PART = 12;
    /** A problem this small can afford to do without estimates, which now and then rule out a good route. */
    private static final int MOST_UNSCREENED_REQUESTS = 15;

    private final IndexedProblem problem;
    private final Supplier<RouteEvaluator> evaluators;
    private final SearchThreads threads;
    private final Set<Operator> operators;
    private final SplittableRandom random;
    private final Neighbours neighbours;
    private final BitSet tried = new BitSet();

    /** The operators must include an insertion and a removal. */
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

    /** Takes and returns the visits of each shift. The routes to start from may break rules. */
    public int[][] search(int[][] start, SearchBudget budget) {
        return search(start, budget, route -> {});
    }

    /** The same, and hands over the routes at the end of each epoch. */
    public int[][] search(int[][] start, SearchBudget budget, Consumer<Column> seen) {
        Construction construction = new Construction(workspace(budget, true), RouteCheck.NONE);
        PlanSnapshot first = construction.complete(construction.salvage(start), tried);
        RouteCosting unscreened = new RouteCosting(problem, evaluators.get(), false);
        List<Integer> hopeful = first.unassigned().stream()
                .filter(request -> budget.expired() || isHopeful(request, unscreened))
                .toList();
        return anneal(
                        PlanSnapshot.of(problem, first.tours(), hopeful),
                        first.unassigned().size() - hopeful.size(),
                        budget,
                        seen)
                .routes();
    }

    /** Makes the routes pass the check, and then looks for a place for each unassigned request without any estimate. */
    public int[][] finish(int[][] routes, RouteCheck check, SearchBudget budget) {
        Construction construction = new Construction(workspace(budget, false), check);
        return construction.complete(construction.salvage(routes), tried).routes();
    }

    /** Whether there was time to look for a place for this request. */
    public boolean hasTried(int request) {
        return tried.get(request);
    }

    /** What fits no shift alone fits none, unless a matrix makes a detour quicker than the direct way. */
    private boolean isHopeful(int request, RouteCosting costing) {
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

    private PlanSnapshot anneal(PlanSnapshot start, int hopeless, SearchBudget budget, Consumer<Column> seen) {
        List<Annealer> annealers = IntStream.range(0, threads.size())
                .mapToObj(member ->
                        new Annealer(workspace(budget, problem.requestCount() > MOST_UNSCREENED_REQUESTS), operators))
                .toList();
        Cooling cooling = new Cooling(start.served() + start.unassigned().size(), problem, budget);
        Partition partition = new Partition(problem, random.split());
        PlanSnapshot best = start;
        List<PlanSnapshot> chains = List.of(start);

        while (!cooling.isOver() && (best.lost() > 0 || best.cost() > 1e-9)) {
            if (budget.isReportDue()) {
                report(budget, cooling, hopeless, best);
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
                // A chain that serves less than the best has nothing to offer, unless it is trading its way to more.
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
        report(budget, cooling, hopeless, best);
        return best;
    }

    /** A new plan for each thread. */
    private List<PlanSnapshot> freshChains(SearchBudget budget) {
        PlanSnapshot empty =
                new Construction(workspace(budget, true), RouteCheck.NONE).salvage(new int[problem.shiftCount()][0]);
        return Stream.generate(
                        () -> new Construction(workspace(budget, true), RouteCheck.NONE).complete(empty, new BitSet()))
                .limit(threads.size())
                .toList();
    }

    private void report(SearchBudget budget, Cooling cooling, int hopeless, PlanSnapshot best) {
        budget.report(
                cooling.done(),
                hopeless + best.unassigned().size(),
                best.cost(),
                () -> new Fleet(problem).assignments(best.routes()));
    }

    /** A multiple of the threads, or 1 if the plan has too few tours to be split. */
    private int partCount(PlanSnapshot snapshot) {
        long used = snapshot.tours().stream().filter(tour -> tour.size() > 0).count();
        int turns = Math.max(1, Math.round((float) snapshot.served() / REQUESTS_PER_PART / threads.size()));
        turns = (int) Math.min(turns, used / LEAST_TOURS_PER_PART / threads.size());
        return Math.max(1, turns * threads.size());
    }

    /** Of the costs that single moves change. */
    private static double costPerVisit(PlanSnapshot snapshot) {
        double fixed = snapshot.tours().stream()
                .filter(tour -> tour.size() > 0)
                .mapToDouble(tour -> tour.shift.fixedCost())
                .sum();
        return (snapshot.cost() - fixed) / Math.max(1, snapshot.served());
    }

    /** Each thread always takes the same parts, so the result does not depend on which is quicker. */
    private List<Annealer.Outcome> runEpoch(
            List<Annealer> annealers, PlanSnapshot whole, List<PlanSnapshot> parts, Annealer.Epoch epoch) {
        Annealer.Outcome[] outcomes = new Annealer.Outcome[parts.size()];
        threads.run(member -> {
            for (int part = member; part < outcomes.length; part += threads.size()) {
                outcomes[part] = annealers.get(member).run(whole, parts.get(part), epoch);
            }
        });
        return Arrays.asList(outcomes);
    }
}
