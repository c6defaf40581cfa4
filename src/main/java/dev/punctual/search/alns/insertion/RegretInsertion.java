package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places first the request that would lose most by getting only its second-best tour. Each request keeps its two best
 * placements until one of those tours changes.
 */
public final class RegretInsertion implements Insertion {
    /** A request's best placement, and its best on another tour. */
    private record Choice(
            int request, @Nullable Placement best, @Nullable Placement second) {
        /**
         * The extra cost of the second-best tour over the best. The cutoff stands in for a second tour that costs too
         * much.
         */
        double regret(double cutoff) {
            return best == null
                    ? Double.NEGATIVE_INFINITY
                    : (second == null ? Math.min(cutoff, 1e12) : second.change()) - best.change();
        }

        boolean uses(int slot) {
            return best == null || best.slot() == slot || (second != null && second.slot() == slot);
        }
    }

    @Override
    public boolean insert(Workspace space, Repair repair) {
        List<Choice> choices = new ArrayList<>();
        repair.pending.shuffle(space.random);
        for (int i = 0; i < repair.pending.size(); i++) {
            choices.add(find(space, repair.pending.get(i), repair.cutoff()));
        }
        while (!choices.isEmpty()) {
            double cutoff = repair.cutoff();
            Choice chosen = Collections.max(choices, Comparator.comparingDouble(choice -> choice.regret(cutoff)));
            choices.remove(chosen);
            Placement placement = chosen.best;
            if ((placement != null && placement.change() > cutoff) || !repair.settle(chosen.request, placement)) {
                return false;
            }
            if (placement != null) {
                choices.replaceAll(choice -> update(space, choice, placement.slot(), repair.cutoff()));
            }
        }
        return true;
    }

    private static Choice find(Workspace space, int index, double cutoff) {
        IndexedRequest request = space.problem.request(index);
        space.finder.listNear(request, cutoff);
        Placement best = space.finder.next(request, cutoff, -1);
        return new Choice(index, best, best == null ? null : space.finder.next(request, cutoff, best.slot()));
    }

    private static Choice update(Workspace space, Choice choice, int changedSlot, double cutoff) {
        IndexedRequest request = space.problem.request(choice.request);
        if (choice.best == null || choice.uses(changedSlot) || request.isLinked()) {
            return find(space, choice.request, cutoff);
        }
        double toBeat = choice.second == null ? cutoff : choice.second.change();
        space.finder.list(request, changedSlot, changedSlot + 1, toBeat);
        Placement there = space.finder.next(request, toBeat, -1);
        if (there == null) {
            return choice;
        }
        return there.change() < choice.best.change()
                ? new Choice(choice.request, there, choice.best)
                : new Choice(choice.request, choice.best, there);
    }
}
