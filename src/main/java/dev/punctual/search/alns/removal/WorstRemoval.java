package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;

/** Removes expensive visits: each is the most expensive of a few drawn at random. */
public final class WorstRemoval implements Removal {
    /** The visits drawn for each removal. More draws aim better at expensive visits, but vary less. */
    private static final int DRAWS = 4;

    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        for (int tries = 0; tries < count; tries++) {
            int worst = -1;
            double worstBurden = Double.NEGATIVE_INFINITY;
            for (int draw = 0; draw < DRAWS; draw++) {
                int request = space.anyPlaced();
                double burden =
                        request < 0 || chosen.contains(request) ? Double.NEGATIVE_INFINITY : burden(space, request);
                if (burden > worstBurden) {
                    worst = request;
                    worstBurden = burden;
                }
            }
            if (worst >= 0) {
                chosen.add(worst);
            }
        }
    }

    /**
     * What a visit costs: its two drives, its share of the tour's lateness, and the cost of assigning it to that shift.
     */
    private static double burden(Workspace space, int request) {
        Tour tour = space.solution.tour(space.solution.slotOf(request));
        int position = space.solution.positionOf(request);
        double drives = tour.get(position, Tour.DRIVE) + tour.get(position + 1, Tour.DRIVE);
        return space.problem.objective().travelWeight() * drives
                + tour.risk / tour.size()
                + space.problem.request(request).assignmentCost(tour.shift);
    }
}
