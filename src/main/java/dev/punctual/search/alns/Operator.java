package dev.punctual.search.alns;

import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.alns.insertion.AppendInsertion;
import dev.punctual.search.alns.insertion.EarlyInsertion;
import dev.punctual.search.alns.insertion.GreedyInsertion;
import dev.punctual.search.alns.insertion.Insertion;
import dev.punctual.search.alns.insertion.LateInsertion;
import dev.punctual.search.alns.insertion.NearestInsertion;
import dev.punctual.search.alns.insertion.RegretInsertion;
import dev.punctual.search.alns.insertion.RunInsertion;
import dev.punctual.search.alns.move.AdmissionMove;
import dev.punctual.search.alns.move.BridgeMove;
import dev.punctual.search.alns.move.ChainMove;
import dev.punctual.search.alns.move.JoinMove;
import dev.punctual.search.alns.move.Move;
import dev.punctual.search.alns.move.RelocateMove;
import dev.punctual.search.alns.move.RotationMove;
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
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedProblem;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/**
 * The search's operators, each of which is a {@link Removal}, an {@link Insertion} or a {@link Move}. The
 * {@link Roulette} gives an operator effort in proportion to its recent success times a weight stated here.
 *
 * <p>The second weight holds where expected lateness is priced, and the first everywhere else. A ruin must price every
 * tour that it passes through, which is dear with random durations, so moves that work on estimates get more weight
 * there. The ablation in docs/benchmarks.md shows what each operator is worth.
 */
public enum Operator {
    STRING_REMOVAL(4, 1.2, space -> new StringRemoval()),
    RELATED_REMOVAL(1, 0.5, space -> new RelatedRemoval()),
    RANDOM_REMOVAL(0.5, 0.2, space -> new RandomRemoval()),
    WORST_REMOVAL(0.5, 0.2, space -> new WorstRemoval()),
    ROUTE_REMOVAL(0.5, 0.2, space -> new RouteRemoval()),
    TWO_OPT_REMOVAL(0.5, 0.2, space -> new TwoOptRemoval()),
    N_REMOVAL(1, 1, space -> new NRemoval()),
    GREEDY_INSERTION(1, 1, space -> new GreedyInsertion()),
    REGRET_INSERTION(0.3, 0.3, space -> new RegretInsertion()),
    NEAREST_INSERTION(0.1, 0.1, space -> new NearestInsertion()),
    EARLY_INSERTION(0.05, 0.05, space -> new EarlyInsertion()),
    LATE_INSERTION(0.05, 0.05, space -> new LateInsertion()),
    APPEND_INSERTION(0.05, 0.05, space -> new AppendInsertion()),
    RUN_INSERTION(0.5, 0.5, space -> new RunInsertion()),
    RELOCATE(0.5, 0.5, space -> new RelocateMove()),
    SWAP(0.5, 0.5, space -> new ChainMove(space, 1)),
    CHAIN(3, 6, space -> new ChainMove(space, 5)),
    ADMISSION(3, 3, AdmissionMove::new),
    BRIDGE(0.5, 0.5, space -> new BridgeMove()),
    JOIN(5, 5, space -> new JoinMove()),
    ROTATION(0.3, 4, space -> new RotationMove()),
    TAIL_EXCHANGE(1, 1, space -> new TailExchangeMove()),
    ROUTE_SWAP(1, 1, space -> new RouteSwapMove());

    private final double weight;
    private final double weightWithRisk;

    @SuppressWarnings("ImmutableEnumChecker") // The constructors hold no state.
    private final Function<Workspace, Object> constructor;

    Operator(double weight, double weightWithRisk, Function<Workspace, Object> constructor) {
        this.weight = weight;
        this.weightWithRisk = weightWithRisk;
        this.constructor = constructor;
    }

    /**
     * Returns the operators to use. N-removal is included only over scenarios, because it is made for their long single
     * routes. Joins and rotations need estimates for whole stretches, which no criterion gives. Bridges are needed only where legs are missing.
     */
    public static Set<Operator> defaults(IndexedProblem problem) {
        Set<Operator> operators = EnumSet.allOf(Operator.class);
        if (problem.criterion() != null) {
            operators.removeAll(Set.of(JOIN, ROTATION));
        }
        if (!problem.travel().hasMissingLegs()) {
            operators.remove(BRIDGE);
        }
        if (!(problem.criterion() instanceof ScenarioCriterion)) {
            operators.remove(N_REMOVAL);
        }
        return operators;
    }

    double weight(IndexedProblem problem) {
        return problem.pricesExpectedLateness() ? weightWithRisk : weight;
    }

    /** Creates an instance of the operator. Operators keep scratch space, so each thread needs its own. */
    Object create(Workspace space) {
        return constructor.apply(space);
    }
}
