package dev.punctual.planning.solve;

import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.problem.IndexedProblem;
import java.util.ArrayList;
import java.util.List;

/** What a user should know about how a search went, and cannot see from a single route. */
final class SearchWarnings {
    /** A plan is called packed if its routes end late at least this often on average. */
    private static final double PACKED_OVERTIME_PROBABILITY = 0.2;

    private SearchWarnings() {}

    /**
     * Returns the warnings for a plan.
     *
     * @param untried how many requests the search had no time to try
     * @param cutShort whether it had next to no time to improve its first plan
     */
    static List<String> of(IndexedProblem problem, Plan plan, long untried, boolean cutShort, SearchBudget budget) {
        List<String> warnings = new ArrayList<>();
        String ended = budget.isCancelled() ? "The search was stopped" : "options.seconds: time ran out";
        if (untried > 0) {
            warnings.add(ended + " before the first plan was finished, so no place was sought for " + untried + " of "
                    + problem.requestCount() + " requests");
        } else if (cutShort
                && plan.unassigned().stream().anyMatch(left -> left.reason() == Unassigned.Reason.DISPLACED)) {
            warnings.add(
                    ended + " before the first plan could be improved, so a longer search may serve more requests");
        }
        Options options = problem.source().options();
        boolean byDefault = options.maxOvertimeProbability() == null && options.maxLateProbability() == null;
        double overtime = plan.routes().stream()
                .mapToDouble(Route::overtimeProbability)
                .average()
                .orElse(0);
        // A replan keeps routes that are running late, which no limit would change.
        if (byDefault && !problem.prior().firm() && overtime >= PACKED_OVERTIME_PROBABILITY) {
            warnings.add("options.maxOvertimeProbability: the default of 0.5 lets days be packed so full that they end"
                    + " late " + Math.round(100 * overtime) + "% of the time; a lower limit, such as 0.2, gives less"
                    + " overtime and may serve less work");
        }
        return warnings;
    }
}
