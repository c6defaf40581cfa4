package dev.punctual.planning.solve;

import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.exact.BranchAndPrice;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.exact.route.RouteBranchAndBound;
import dev.punctual.search.partition.NativeSolvers;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.pool.RoutePool;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.sampling.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The search methods that a user can choose. Each accepts starting routes that may break rules, and refuses a problem
 * that has a rule which it cannot honour.
 */
public enum SearchMethod {
    ALNS {
        @Override
        Found search(Search search, int[][] start, SearchBudget budget) {
            return new Found(search.alns().search(start, budget), null);
        }
    },

    SAMPLING {
        @Override
        void refuse(IndexedProblem problem, MethodRefusals refusals) {
            refusals.moreRequestsThan(Limits.MAX_SAMPLING_REQUESTS).precedence();
        }

        @Override
        Found search(Search search, int[][] start, SearchBudget budget) {
            int[][] first = search.alns().search(start, budget.part(1, 0));
            return new Found(
                    new Sampling(search.problem(), search.evaluators(), search.threads()).search(first, budget), null);
        }
    },

    EXACT {
        /**
         * The most of the time that goes to finding a first plan. More gives a better start, and less time to prove.
         */
        private static final double SHARE_FOR_ALNS = 0.2;

        @Override
        void refuse(IndexedProblem problem, MethodRefusals refusals) {
            refusals.precedence().otherEvaluators();
            if (problem.criterion() instanceof ScenarioCriterion) {
                refusals.moreRequestsThan(RouteBranchAndBound.MOST_REQUESTS).allButOnePlainRoute();
            } else {
                refusals.moreRequestsThan(Limits.MAX_EXACT_REQUESTS);
            }
        }

        /** Runs ALNS first, because a cheaper first plan lets the exact search prune more branches. */
        @Override
        Found search(Search search, int[][] start, SearchBudget budget) {
            IndexedProblem problem = search.problem();
            long requests = problem.requestCount();
            RoutePool pool = new RoutePool();
            int[][] first =
                    search.alns().search(start, budget.part(SHARE_FOR_ALNS, requests * requests * requests), pool::add);
            Proof proof = problem.criterion() instanceof ScenarioCriterion scenarios
                    ? new RouteBranchAndBound(problem, scenarios, first).prove(budget)
                    : new BranchAndPrice(problem, search.threads(), first, pool.columns()).prove(budget);
            return new Found(new Fleet(problem).routes(proof.plan()), proof);
        }
    };

    /** What every method works with. */
    record Search(IndexedProblem problem, Supplier<RouteEvaluator> evaluators, SearchThreads threads, Alns alns) {}

    /** The result of a search: each shift's visits, and the proof of a bound if the method gives one. */
    @SuppressWarnings("ArrayRecordComponent")
    record Found(int[][] routes, @Nullable Proof proof) {}

    public static List<String> names() {
        return Arrays.stream(values()).map(SearchMethod::code).toList();
    }

    static SearchMethod of(Options options) {
        return options.method() == null ? ALNS : valueOf(options.method().toUpperCase(Locale.ROOT));
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Checks that this method can be used.
     *
     * @throws InvalidInputException if this method cannot plan the problem, or cannot run on this machine
     */
    void check(IndexedProblem problem) {
        MethodRefusals refusals = new MethodRefusals(problem, code());
        refuse(problem, refusals);
        refusals.throwIfAny();
        if (this == SAMPLING || (this == EXACT && !(problem.criterion() instanceof ScenarioCriterion))) {
            NativeSolvers.require(code());
        }
    }

    void refuse(IndexedProblem problem, MethodRefusals refusals) {}

    abstract Found search(Search search, int[][] start, SearchBudget budget);
}
