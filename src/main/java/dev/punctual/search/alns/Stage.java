package dev.punctual.search.alns;

import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One stage of the search, which anneals a plan under one objective.
 *
 * <p>It works in short epochs until {@link Cooling} ends it. A plan with many tours is split afresh for each epoch, and
 * the threads improve its parts side by side. With few tours, each thread anneals a copy of its own, called a chain,
 * and the chains start each round from the best plan found.
 */
final class Stage {
    /**
     * The size that a part of a split plan aims at. Larger parts allow more exchanges, but fit the processor's cache
     * less well.
     */
    private static final int REQUESTS_PER_PART = 500;

    /** The same where nearness says little, so that each move scans its whole part. */
    private static final int REQUESTS_PER_SCANNED_PART = 150;

    /** A plan is not split into parts with fewer used tours than this, which would leave moves little choice. */
    private static final int LEAST_TOURS_PER_PART = 12;

    /**
     * A plan has a backlog if it leaves out at least this many requests that could be served, and this share of them.
     */
    private static final int LEAST_BACKLOG = 5;

    private static final double LEAST_BACKLOG_SHARE = 0.02;

    private final IndexedProblem problem;
    private final Supplier<Workspace> workspaces;
    private final Set<Operator> operators;
    private final SearchThreads threads;
    private final Partition partition;
    private final SearchBudget budget;
    private final int unservable;
    private final boolean packing;
    private long done;

    /**
     * Prepares a stage.
     *
     * @param done the iterations of earlier stages
     * @param unservable how many requests no shift can serve, which the plans of a stage leave out
     */
    Stage(
            IndexedProblem problem,
            Supplier<Workspace> workspaces,
            Set<Operator> operators,
            SearchThreads threads,
            RandomGenerator random,
            SearchBudget budget,
            long done,
            int unservable) {
        this.problem = problem;
        this.workspaces = workspaces;
        this.operators = operators;
        this.threads = threads;
        this.budget = budget;
        this.done = done;
        this.unservable = unservable;
        partition = new Partition(problem, random);
        packing = problem.objective().workWeight() > 0;
    }

    static boolean hasBacklog(PlanSnapshot plan) {
        return plan.unassigned().size() >= Math.max(LEAST_BACKLOG, LEAST_BACKLOG_SHARE * plan.served())
                && plan.served() > 0;
    }

    /** The iterations of this stage and the earlier ones. */
    long done() {
        return done;
    }

    /** Returns the best plan found. The routes at the end of each epoch are passed to {@code seen}. */
    PlanSnapshot anneal(PlanSnapshot start, Consumer<Column> seen) {
        List<Annealer> annealers = IntStream.range(0, threads.size())
                .mapToObj(thread -> new Annealer(workspaces.get(), operators))
                .toList();
        Cooling cooling = new Cooling(start.served() + start.unassigned().size(), problem, budget, done);

        PlanSnapshot best = start;
        List<PlanSnapshot> chains = List.of(start);

        while (!cooling.isOver() && (packing ? hasBacklog(best) : best.lost() > 0 || best.cost() > 1e-9)) {
            if (budget.isReportDue()) {
                report(best);
            }
            PlanSnapshot current = chains.get(0);
            int partCount = partCount(best);
            List<PlanSnapshot> parts = partCount > 1
                    ? partition.split(current, partCount)
                    : chains.size() == threads.size() ? chains : Collections.nCopies(threads.size(), current);
            Annealer.Epoch epoch =
                    cooling.epoch(best, parts.size(), (parts.size() + threads.size() - 1) / threads.size());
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
            done = cooling.done();
            if (cooling.roundShare() >= 1) {
                cooling.startRound();
                chains = cooling.restarts() ? freshChains() : List.of(best);
            }
        }
        report(best);
        return best;
    }

    /** Builds a new plan from nothing for each thread. */
    private List<PlanSnapshot> freshChains() {
        PlanSnapshot empty =
                new Construction(workspaces.get(), RouteCheck.NONE).salvage(new int[problem.shiftCount()][0]);
        return Stream.generate(() -> new Construction(workspaces.get(), RouteCheck.NONE).complete(empty, new BitSet()))
                .limit(threads.size())
                .toList();
    }

    private void report(PlanSnapshot best) {
        budget.report(
                done,
                unservable + best.unassigned().size(),
                best.cost() - problem.objective().workWeight() * best.workPerVisit() * best.served(),
                () -> new Fleet(problem).assignments(best.routes()));
    }

    /** The number of parts to split the plan into: a multiple of the threads, or 1 if the plan has too few tours. */
    private int partCount(PlanSnapshot snapshot) {
        long used = snapshot.tours().stream().filter(tour -> tour.size() > 0).count();
        int size = snapshot.placeMatters() ? REQUESTS_PER_PART : REQUESTS_PER_SCANNED_PART;
        int turns = Math.max(1, Math.round((float) snapshot.served() / size / threads.size()));
        turns = (int) Math.min(turns, used / LEAST_TOURS_PER_PART / threads.size());
        return Math.max(1, turns * threads.size());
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
