package dev.punctual.search.alns;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every operator, with its share of the effort before anything has been learned about the problem. */
public enum Operator {
    STRING_REMOVAL(StringRemoval::new, null, null),
    RELATED_REMOVAL(RelatedRemoval::new, null, null),
    RANDOM_REMOVAL(RandomRemoval::new, null, null),
    WORST_REMOVAL(WorstRemoval::new, null, null),
    ROUTE_REMOVAL(RouteRemoval::new, null, null),
    TWO_OPT_REMOVAL(TwoOptRemoval::new, null, null),
    GREEDY_INSERTION(null, GreedyInsertion::new, null),
    REGRET_INSERTION(null, RegretInsertion::new, null),
    NEAREST_INSERTION(null, NearestInsertion::new, null),
    EARLY_INSERTION(null, EarlyInsertion::new, null),
    LATE_INSERTION(null, LateInsertion::new, null),
    APPEND_INSERTION(null, AppendInsertion::new, null),
    RELOCATE(null, null, RelocateMove::new),
    SWAP(null, null, SwapMove::new),
    CHAIN(null, null, ChainMove::new),
    TAIL_EXCHANGE(null, null, TailExchangeMove::new),
    ROUTE_SWAP(null, null, RouteSwapMove::new);

    @SuppressWarnings("ImmutableEnumChecker")
    final @Nullable Supplier<Removal> removal;

    @SuppressWarnings("ImmutableEnumChecker")
    final @Nullable Supplier<Insertion> insertion;

    @SuppressWarnings("ImmutableEnumChecker")
    final @Nullable Supplier<Move> move;

    Operator(
            @Nullable Supplier<Removal> removal,
            @Nullable Supplier<Insertion> insertion,
            @Nullable Supplier<Move> move) {
        this.removal = removal;
        this.insertion = insertion;
        this.move = move;
    }
}
