package dev.punctual.search.alns;

import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.alns.insertion.AppendInsertion;
import dev.punctual.search.alns.insertion.EarlyInsertion;
import dev.punctual.search.alns.insertion.GreedyInsertion;
import dev.punctual.search.alns.insertion.Insertion;
import dev.punctual.search.alns.insertion.LateInsertion;
import dev.punctual.search.alns.insertion.NearestInsertion;
import dev.punctual.search.alns.insertion.PairInsertion;
import dev.punctual.search.alns.insertion.RegretInsertion;
import dev.punctual.search.alns.move.ChainMove;
import dev.punctual.search.alns.move.Move;
import dev.punctual.search.alns.move.RelocateMove;
import dev.punctual.search.alns.move.RouteSwapMove;
import dev.punctual.search.alns.move.TailExchangeMove;
import dev.punctual.search.alns.removal.NRemoval;
import dev.punctual.search.alns.removal.RandomRemoval;
import dev.punctual.search.alns.removal.RelatedRemoval;
import dev.punctual.search.alns.removal.Removal;
import dev.punctual.search.alns.removal.RouteRemoval;
import dev.punctual.search.alns.removal.StringRemoval;
import dev.punctual.search.alns.removal.TwoOptRemoval;
import dev.punctual.search.alns.removal.WorstRemoval;
import dev.punctual.search.problem.IndexedProblem;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The search's operators, each of which is a {@link Removal}, an {@link Insertion} or a {@link Move}. The
 * {@link Roulette} gives an operator effort in proportion to its recent success times the weight stated here. The
 * weights come from the ablation in docs/benchmarks.md.
 */
public enum Operator {
    STRING_REMOVAL(1, StringRemoval::new),
    RELATED_REMOVAL(1, RelatedRemoval::new),
    RANDOM_REMOVAL(0.5, RandomRemoval::new),
    WORST_REMOVAL(0.5, WorstRemoval::new),
    ROUTE_REMOVAL(0.5, RouteRemoval::new),
    TWO_OPT_REMOVAL(0.5, TwoOptRemoval::new),
    N_REMOVAL(1, NRemoval::new),
    GREEDY_INSERTION(1, GreedyInsertion::new),
    REGRET_INSERTION(0.3, RegretInsertion::new),
    NEAREST_INSERTION(0.1, NearestInsertion::new),
    EARLY_INSERTION(0.05, EarlyInsertion::new),
    LATE_INSERTION(0.05, LateInsertion::new),
    APPEND_INSERTION(0.05, AppendInsertion::new),
    PAIR_INSERTION(0.5, PairInsertion::new),
    RELOCATE(0.5, RelocateMove::new),
    SWAP(0.5, () -> new ChainMove(1)),
    CHAIN(3, () -> new ChainMove(5)),
    TAIL_EXCHANGE(1, TailExchangeMove::new),
    ROUTE_SWAP(1, RouteSwapMove::new);

    final double weight;

    @SuppressWarnings("ImmutableEnumChecker") // The constructors hold no state.
    private final Supplier<Object> constructor;

    Operator(double weight, Supplier<Object> constructor) {
        this.weight = weight;
        this.constructor = constructor;
    }

    /**
     * Returns the operators to use. N-removal is included only over scenarios, because it is made for their long single
     * routes.
     */
    public static Set<Operator> defaults(IndexedProblem problem) {
        return problem.criterion() instanceof ScenarioCriterion
                ? EnumSet.allOf(Operator.class)
                : EnumSet.complementOf(EnumSet.of(N_REMOVAL));
    }

    /** Creates an instance of the operator. Operators keep scratch space, so each thread needs its own. */
    Object create() {
        return constructor.get();
    }
}
