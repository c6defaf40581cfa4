package dev.punctual.search.alns.move;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Stretch;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses stretches of different tours that may be able to take each other's places: first those around the neighbours
 * of a random visit, and then those of other tours at about its time.
 */
final class StretchChoice {
    /**
     * The lengths from which each stretch's is drawn. An empty stretch lets its tour gain visits without losing any.
     */
    private static final int[] LENGTHS = {0, 1, 1, 1, 1, 1, 2};

    /** The share of choices that take each tour's whole rest, and not a short stretch. */
    private static final double TAILS_SHARE = 0.15;

    /** The share of choices that stay on the first visit's day. The others move work between days. */
    private static final double ONE_DAY_SHARE = 0.6;

    /** The share of choices that begin with neighbours. */
    private static final double NEAR_SHARE = 0.6;

    private final int most;
    private final List<Stretch> chosen = new ArrayList<>();
    private final IntList slots = new IntList();
    private boolean tails;

    StretchChoice(int most) {
        this.most = most;
    }

    List<Stretch> choose(Workspace space) {
        chosen.clear();
        slots.clear();
        int seed = space.anyPlaced();
        if (seed < 0) {
            return chosen;
        }
        Solution solution = space.solution;
        Tour home = solution.tour(solution.slotOf(seed));
        boolean oneDay = space.random.nextDouble() < ONE_DAY_SHARE;
        tails = oneDay && space.random.nextDouble() < TAILS_SHARE;
        add(space, solution.slotOf(seed), solution.positionOf(seed));
        int[] neighbours = space.neighbours.of(seed);
        for (int i = space.random.nextDouble() < NEAR_SHARE ? 1 : neighbours.length;
                i < neighbours.length && chosen.size() < most;
                i++) {
            int slot = solution.slotOf(neighbours[i]);
            if (slot >= 0 && suits(space, home, solution.tour(slot), neighbours[i], oneDay)) {
                add(space, slot, solution.positionOf(neighbours[i]));
            }
        }
        double timeOfDay = home.get(solution.positionOf(seed), Tour.DEPARTURE) - home.shift.start();
        int first = space.random.nextInt(solution.slotCount());
        for (int i = 0; i < Math.min(solution.slotCount(), 10 * most) && chosen.size() < most; i++) {
            int slot = (first + i) % solution.slotCount();
            Tour tour = solution.tour(slot);
            int position = oneDay
                    ? positionAt(tour, tour.shift.start() + timeOfDay)
                    : space.random.nextInt(Math.max(1, tour.size()));
            if (tour.size() == 0
                    ? !oneDay || tour.shift.day() == home.shift.day()
                    : suits(space, home, tour, tour.visits[position], oneDay)) {
                add(space, slot, position);
            }
        }
        return chosen;
    }

    private static boolean suits(Workspace space, Tour home, Tour tour, int request, boolean oneDay) {
        return oneDay
                ? tour.shift.day() == home.shift.day()
                : space.problem.mayServe(home.shift, space.problem.request(request));
    }

    /** The position of the visit that the technician sets out for nearest to this time. */
    private static int positionAt(Tour tour, double time) {
        int position = 0;
        while (position < tour.size() - 1
                && tour.get(position, Tour.DEPARTURE) + tour.get(position + 1, Tour.DEPARTURE) < 2 * time) {
            position++;
        }
        return position;
    }

    private void add(Workspace space, int slot, int position) {
        Tour tour = space.solution.tour(slot);
        if (slots.contains(slot)) {
            return;
        }
        int length = LENGTHS[space.random.nextInt(LENGTHS.length)];
        int from = length == 0 ? position + space.random.nextInt(2) : position - space.random.nextInt(length);
        from = Math.max(tour.shift.firstGap(), Math.min(from, tour.size() - length));
        slots.add(slot);
        chosen.add(new Stretch(slot, tour, from, tails ? tour.size() : Math.min(tour.size(), from + length)));
    }
}
