package dev.punctual.search.exact;

import dev.punctual.search.partition.Relaxation;
import dev.punctual.search.partition.RequestTriple;
import dev.punctual.search.pool.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A node of the branch-and-price tree: the decisions that lead to it, by the rule of Ryan and Foster, and the best
 * known lower bound for the plans under it.
 */
public record Branch(List<Decision> decisions, double bound) {
    public static final Branch ROOT = new Branch(List.of(), 0);

    /**
     * What a decision demands. {@code SERVED} and {@code SKIPPED} concern a single request, which the decision names
     * twice. The other two say whether two requests are on the same route.
     */
    public enum Kind {
        SERVED,
        SKIPPED,
        TOGETHER,
        APART
    }

    /** One branching decision about a request or a pair of requests. */
    record Decision(Kind kind, int one, int other) {}

    Branch with(Kind kind, int one, int other) {
        return new Branch(
                Stream.concat(decisions.stream(), Stream.of(new Decision(kind, one, other)))
                        .toList(),
                bound);
    }

    Branch boundedBy(double proven) {
        return new Branch(decisions, Math.max(bound, proven));
    }

    void restrict(Relaxation relaxation) {
        relaxation.restrict(this::allows, request -> has(Kind.SERVED, request), request -> has(Kind.SKIPPED, request));
    }

    public boolean has(Kind kind, int request) {
        return decisions.contains(new Decision(kind, request, request));
    }

    public boolean allows(Column column) {
        for (Decision decision : decisions) {
            boolean one = column.serves(decision.one);
            boolean other = column.serves(decision.other);
            boolean broken =
                    decision.kind == Kind.TOGETHER ? one != other : decision.kind != Kind.SERVED && one && other;
            if (broken) {
                return false;
            }
        }
        return true;
    }

    /**
     * Gives requests that must go together equal shares of their gains. That changes the total of no route that the
     * branch allows. Without it, one of them alone would often look very good, and pricing would pursue it in vain.
     */
    public double[] share(double[] gains) {
        int[] groups = IntStream.range(0, gains.length).toArray();
        for (Decision decision : decisions) {
            int from = groups[decision.other];
            int into = decision.kind == Kind.TOGETHER ? groups[decision.one] : from;
            Arrays.setAll(groups, request -> groups[request] == from ? into : groups[request]);
        }
        double[] sums = new double[gains.length];
        int[] sizes = new int[gains.length];
        for (int request = 0; request < gains.length; request++) {
            sums[groups[request]] += gains[request];
            sizes[groups[request]]++;
        }
        return Arrays.stream(groups)
                .mapToDouble(group -> sums[group] / sizes[group])
                .toArray();
    }

    /** Whether the decisions forbid adding this request to a route that has the taken ones. */
    public boolean bars(int request, boolean[] taken) {
        for (Decision decision : decisions) {
            if (decision.kind == Kind.APART
                    && (decision.one == request
                            ? taken[decision.other]
                            : decision.other == request && taken[decision.one])) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the two branches that cut off a fractional solution. There are none once every request and every pair is
     * served wholly or not at all. What remains then is an assignment of routes to shifts, whose vertices are integral.
     */
    List<Branch> split(Map<Column, Double> solution, int requests) {
        double[][] together = RequestTriple.together(solution, requests);
        Decision best = null;
        double bestScore = 0;
        for (int one = 0; one < requests; one++) {
            for (int other = one; other < requests; other++) {
                double fraction = Math.min(together[one][other], 1 - together[one][other]);
                double score = fraction < 1e-5 ? 0 : fraction + (one == other ? 1 : 0);
                if (score > bestScore) {
                    bestScore = score;
                    best = new Decision(Kind.TOGETHER, one, other);
                }
            }
        }
        if (best == null) {
            return List.of();
        }
        boolean single = best.one == best.other;
        return List.of(
                with(single ? Kind.SERVED : Kind.TOGETHER, best.one, best.other),
                with(single ? Kind.SKIPPED : Kind.APART, best.one, best.other));
    }
}
