package dev.punctual.search.alns.move;

import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;

/**
 * Swaps the whole routes of two shifts, to gain from another technician's speed, skills or home, or from another day.
 */
public final class RouteSwapMove implements Move {
    /** The random shifts that one move tries to swap with. */
    private static final int PARTNERS = 8;

    @Override
    public boolean apply(Workspace space, double allowance) {
        int request = space.anyPlaced();
        if (request < 0) {
            return false;
        }
        int slot = space.solution.slotOf(request);
        Tour tour = space.solution.tour(slot);
        for (int tries = 0; tries < PARTNERS; tries++) {
            int otherSlot = space.random.nextInt(space.solution.slotCount());
            Tour other = space.solution.tour(otherSlot);
            if (other.shift.kind() != tour.shift.kind()
                    && space.exchange(slot, other.visits, otherSlot, tour.visits, allowance)) {
                return true;
            }
        }
        return false;
    }
}
