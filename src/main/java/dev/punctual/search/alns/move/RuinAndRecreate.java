package dev.punctual.search.alns.move;

import dev.punctual.search.alns.Roulette;
import dev.punctual.search.alns.insertion.Insertion;
import dev.punctual.search.alns.insertion.Repair;
import dev.punctual.search.alns.removal.Removal;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes visits off their tours with one {@link Removal}. It then puts them back, together with a few unassigned
 * requests, with an {@link Insertion} that a roulette chooses.
 */
public final class RuinAndRecreate implements Move {
    /** A repair takes on up to this many unassigned requests, or as many as were removed if that is more. */
    private static final int MOST_UNASSIGNED = 4;

    private final Removal removal;
    private final Choices choices;
    private final Repair repair;

    /**
     * The roulettes for the insertion and the number of visits to remove. All ruins of one thread share them, and so
     * learn together.
     */
    public static final class Choices {
        public final Roulette<Insertion> insertions = new Roulette<>();
        public final Roulette<Integer> sizes = new Roulette<>();
        /** While set, a ruin may give up any request to serve another. */
        public boolean trading;

        public Choices() {
            // Larger sizes get more weight: a large ruin seldom succeeds, but it reaches plans that small ones cannot.
            IntStream.of(2, 3, 5, 8, 12, 20).forEach(size -> sizes.add(size, Math.sqrt(size)));
        }
    }

    public RuinAndRecreate(Workspace space, Removal removal, Choices choices) {
        this.removal = removal;
        this.choices = choices;
        repair = new Repair(space);
    }

    @Override
    public boolean apply(Workspace space, double allowance) {
        Insertion insertion = choices.insertions.spin(space.random);
        int size = choices.sizes.spin(space.random);
        IntList unassigned = space.solution.unassigned();
        boolean forUnassigned = !unassigned.isEmpty() && (choices.trading || space.random.nextInt(3) == 0);
        int seed = (forUnassigned && space.random.nextInt(4) > 0 ? unassigned : space.solution.requests())
                .pick(space.random);
        IntList pending = repair.pending;
        pending.clear();
        removal.choose(space, seed, size, pending);
        addLinked(space, pending);
        if (!space.remove(pending)) {
            return false;
        }
        long spare = forUnassigned ? addUnassigned(space, seed, pending) : 0;
        repair.start(allowance, choices.trading && spare > 0 ? Long.MAX_VALUE : spare);
        return insertion.insert(space, repair) && !space.solution.changedSlots().isEmpty();
    }

    /**
     * Adds some predecessors and successors of the pending requests, because linked requests can often only move
     * together.
     */
    private static void addLinked(Workspace space, IntList pending) {
        for (int i = 0; space.precedence.anyLinks() && i < pending.size(); i++) {
            IndexedRequest request = space.problem.request(pending.get(i));
            for (int[] partners : List.of(request.predecessors(), request.successors())) {
                for (int partner : partners) {
                    if (space.solution.isPlaced(partner) && !pending.contains(partner) && space.random.nextBoolean()) {
                        pending.add(partner);
                    }
                }
            }
        }
    }

    /**
     * Adds some unassigned requests to the pending ones, first near the seed and then anywhere, and returns their
     * value.
     */
    private static long addUnassigned(Workspace space, int seed, IntList pending) {
        IntList unassigned = space.solution.unassigned();
        int removed = pending.size();
        int most = removed + Math.max(MOST_UNASSIGNED, removed);
        int[] neighbours = space.neighbours.of(seed);
        for (int i = 0; i < neighbours.length + MOST_UNASSIGNED && pending.size() < most; i++) {
            int request = i < neighbours.length ? neighbours[i] : unassigned.pick(space.random);
            if (space.solution.slotOf(request) == Solution.UNPLACED && !pending.contains(request)) {
                pending.add(request);
            }
        }
        long value = 0;
        for (int i = removed; i < pending.size(); i++) {
            IndexedRequest request = space.problem.request(pending.get(i));
            value += request.value();
            for (int predecessor : request.predecessors()) {
                if (space.solution.slotOf(predecessor) == Solution.UNPLACED && !pending.contains(predecessor)) {
                    pending.add(predecessor);
                }
            }
        }
        return value;
    }
}
