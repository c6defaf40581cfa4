package dev.punctual.search.alns.move;

import dev.punctual.search.Matching;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Stretch;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import java.util.Arrays;
import java.util.List;

/**
 * Takes a short stretch from each of several tours, and hands the stretches out again in the cheapest way. That is an
 * assignment problem on the screen's estimates. Its solution falls into cycles of tours, each of which is kept if its
 * true cost allows.
 *
 * <p>Every estimate serves cycles of all lengths, and no tour is made before it is sure to be kept. That suits full
 * tours with random durations, where a visit can seldom move unless another makes room.
 */
public final class RotationMove implements Move {
    private static final int MOST_TOURS = 20;

    /**
     * A stretch is not offered a place that costs more than this many times a visit's mean cost, plus as many
     * temperatures.
     */
    private static final double DEAREST_PLACE = 2;

    /** Stands for an impossible place, because the assignment needs finite costs. */
    private static final double RULED_OUT = 1e30;

    /** The share of the usual allowance that each tour brings to its cycle. */
    private static final double ALLOWANCE_SHARE = 0.25;

    private final StretchChoice choice = new StretchChoice(MOST_TOURS);
    private final Matching matching = new Matching(MOST_TOURS);

    /**
     * What it costs to put the stretch of each column in the place of that of each row. To stay costs the allowance.
     */
    private final double[][] changes = new double[MOST_TOURS][MOST_TOURS];

    private final boolean[] settled = new boolean[MOST_TOURS];
    private final IntList cycle = new IntList();

    @Override
    public boolean suits(Workspace space) {
        return space.climate.placeMatters();
    }

    @Override
    public boolean apply(Workspace space, double allowance) {
        List<Stretch> stretches = choice.choose(space);
        int count = stretches.size();
        double cutoff = DEAREST_PLACE * (space.climate.visitCost() + space.climate.temperature());
        for (int row = 0; row < count; row++) {
            Stretch place = stretches.get(row);
            for (int column = 0; column < count; column++) {
                Stretch stretch = stretches.get(column);
                double change = row == column || place.size() + stretch.size() == 0
                        ? RULED_OUT
                        : place.changeWith(stretch, space, cutoff);
                changes[row][column] = change <= cutoff ? change : RULED_OUT;
            }
            changes[row][row] = ALLOWANCE_SHARE * space.drawAllowance();
        }
        space.costing.addWork((1 + space.screen.workPerCheck()) * count * count);
        matching.leastCost(changes, count, Double.POSITIVE_INFINITY);

        Arrays.fill(settled, false);
        for (int first = 0; first < count; first++) {
            cycle.clear();
            for (int column = first; !settled[column]; column = matching.rowOf(column)) {
                settled[column] = true;
                cycle.add(column);
            }
            if (cycle.size() > 1) {
                rotate(space, stretches);
            }
        }
        return !space.solution.changedSlots().isEmpty();
    }

    /** Moves each stretch of the cycle on to the next one's place, if the true costs are within the allowances. */
    private void rotate(Workspace space, List<Stretch> stretches) {
        double spare = 0;
        for (int i = 0; i < cycle.size(); i++) {
            int row = matching.rowOf(cycle.get(i));
            spare += changes[row][row] - changes[row][cycle.get(i)];
        }
        int[][] routes = new int[cycle.size()][];
        double[] costs = new double[cycle.size()];
        for (int i = 0; i < cycle.size(); i++) {
            int row = matching.rowOf(cycle.get(i));
            Tour tour = stretches.get(row).tour();
            routes[i] = stretches.get(row).replacedBy(stretches.get(cycle.get(i)));
            costs[i] = space.costing.confirm(tour.shift, routes[i]);
            spare -= costs[i] - tour.cost - changes[row][cycle.get(i)];
            // The estimates of the remaining tours are seldom too high by as much as the temperature.
            if (spare + (cycle.size() - 1 - i) * ALLOWANCE_SHARE * space.climate.temperature() < 0) {
                return;
            }
        }
        for (int i = 0; i < cycle.size(); i++) {
            space.setConfirmed(stretches.get(matching.rowOf(cycle.get(i))).slot(), routes[i], costs[i]);
        }
    }

    @Override
    public boolean drawsOwnAllowances() {
        return true;
    }
}
