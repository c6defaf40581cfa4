package dev.punctual.planning;

import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.Scenarios;
import dev.punctual.search.Budget;
import dev.punctual.search.Fleet;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.RoutePool;
import dev.punctual.search.Team;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.exact.BranchAndPrice;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.exact.RouteBranchAndBound;
import dev.punctual.search.partition.NativeSolvers;
import dev.punctual.search.sampling.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways to search. Each starts from routes that may break rules, and names any rule that it cannot honour. */
enum Method {
    ALNS {
        @Override
        Found search(Search search, int[][] start, Budget budget) {
            return new Found(search.alns().search(start, budget), null);
        }
    },

    SAMPLING {
        @Override
        void refuse(IndexedProblem problem, Refusals refusals) {
            refusals.moreRequestsThan(Limits.MAX_SAMPLING_REQUESTS).precedence();
        }

        @Override
        Found search(Search search, int[][] start, Budget budget) {
            int[][] first = search.alns().search(start, budget.part(1, 0));
            return new Found(
                    new Sampling(search.problem(), search.evaluators(), search.team()).search(first, budget), null);
        }
    },

    EXACT {
        private static final double SHARE_FOR_ALNS = 0.2;

        @Override
        void refuse(IndexedProblem problem, Refusals refusals) {
            refusals.precedence().otherEvaluators();
            if (problem.criterion() instanceof Scenarios) {
                refusals.moreRequestsThan(RouteBranchAndBound.MOST_REQUESTS).allButOnePlainRoute();
            } else {
                refusals.moreRequestsThan(Limits.MAX_EXACT_REQUESTS);
            }
        }

        /** A good plan first, as the better it is, the more its cost cuts off. */
        @Override
        Found search(Search search, int[][] start, Budget budget) {
            IndexedProblem problem = search.problem();
            long requests = problem.requestCount();
            RoutePool pool = new RoutePool();
            int[][] first =
                    search.alns().search(start, budget.part(SHARE_FOR_ALNS, requests * requests * requests), pool::add);
            Proof proof = problem.criterion() instanceof Scenarios scenarios
                    ? new RouteBranchAndBound(problem, scenarios, first).prove(budget)
                    : new BranchAndPrice(problem, search.team(), first, pool.columns()).prove(budget);
            return new Found(new Fleet(problem).routes(proof.plan()), proof);
        }
    };

    /** What every method works with. */
    record Search(IndexedProblem problem, Supplier<RouteEvaluator> evaluators, Team team, Alns alns) {}

    /** Each shift's visits. */
    @SuppressWarnings("ArrayRecordComponent")
    record Found(int[][] routes, @Nullable Proof proof) {}

    static List<String> names() {
        return Arrays.stream(values()).map(Method::code).toList();
    }

    static Method of(Options options) {
        return options.method() == null ? ALNS : valueOf(options.method().toUpperCase(Locale.ROOT));
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @throws InvalidInputException if this method cannot plan the problem, or cannot run here */
    void check(IndexedProblem problem) {
        Refusals refusals = new Refusals(problem, code());
        refuse(problem, refusals);
        refusals.throwIfAny();
        if (this == SAMPLING || (this == EXACT && !(problem.criterion() instanceof Scenarios))) {
            NativeSolvers.require(code());
        }
    }

    void refuse(IndexedProblem problem, Refusals refusals) {}

    abstract Found search(Search search, int[][] start, Budget budget);
}
