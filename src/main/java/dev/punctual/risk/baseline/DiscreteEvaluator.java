package dev.punctual.risk.baseline;

import dev.punctual.distribution.PhaseType;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.ServiceDistribution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Rounds each random duration up to a whole number of steps and convolves, as Marshall and Tankayev's baseline does.
 * Constants are not rounded: they move the grid.
 */
public final class DiscreteEvaluator implements RouteEvaluator {
    /** A tail with less probability than this is folded into the grid's last point. */
    private static final double NEGLIGIBLE = 1e-8;

    /** This limit and the next bound the time and memory that long tails and many distributions can take. */
    private static final int MAX_POINTS = 20_000;

    private static final int REMEMBERED_DISTRIBUTIONS = 20_000;

    private final double step;
    private final Map<ServiceDistribution, double[]> rounded = new HashMap<>();
    private final Lateness own = new Lateness();

    /** The time is origin + k * step with probability mass[k]. */
    private double origin;

    private double[] mass = {};

    public DiscreteEvaluator(double step) {
        this.step = step;
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        carry(itinerary, lateness, false);
        return lateness.cost(itinerary);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        return Lateness.asProbability(carry(itinerary, own, true));
    }

    /**
     * Carries the time along the route, and returns the late mass summed over all stops. With {@code removeLate}, mass
     * is dropped once it is late, so that the sum is the failure probability.
     */
    private double carry(Itinerary itinerary, Lateness lateness, boolean removeLate) {
        lateness.reset(itinerary.size);
        origin = itinerary.departure;
        mass = new double[] {1};
        double allLate = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            drive(itinerary, stop);
            double opens = itinerary.opens[stop];
            if (opens > origin) {
                move(time -> Math.max(time, opens));
            }
            double probability = 0;
            double minutes = 0;
            for (int k = mass.length - 1;
                    k >= 0 && origin + k * step > itinerary.closes[stop] + Lateness.TOLERANCE;
                    k--) {
                probability += mass[k];
                minutes += mass[k] * (origin + k * step - itinerary.closes[stop]);
                mass[k] = removeLate ? 0 : mass[k];
            }
            lateness.set(stop, probability, minutes);
            allLate += probability;
            serve(itinerary.service[stop]);
        }
        return allLate;
    }

    private void drive(Itinerary itinerary, int stop) {
        ServiceDistribution spread = itinerary.spread[stop];
        double constantShare = spread.variance == 0 ? 1 : spread.distribution.shiftMinutes();
        double typical = spread.variance == 0 ? 0 : itinerary.drive(stop, meanTime());
        if (itinerary.meetsTraffic()) {
            move(time -> time + itinerary.drive(stop, time) - typical * (1 - constantShare));
        } else {
            origin += itinerary.freeFlow[stop] * constantShare;
        }
        if (typical > 0) {
            convolve(roundUp(spread.distribution, step / typical));
        }
    }

    private double meanTime() {
        double total = 0;
        double steps = 0;
        for (int k = 0; k < mass.length; k++) {
            total += mass[k];
            steps += mass[k] * k;
        }
        return total > 0 ? origin + step * steps / total : origin;
    }

    private void serve(ServiceDistribution service) {
        if (service.variance == 0) {
            origin += service.mean;
            return;
        }
        if (rounded.size() > REMEMBERED_DISTRIBUTIONS) {
            rounded.clear();
        }
        origin += service.distribution.shiftMinutes();
        convolve(rounded.computeIfAbsent(service, unused -> roundUp(service.distribution, step)));
    }

    /**
     * Returns the masses of the distribution above its shift, rounded up to whole steps. The last point takes the whole
     * remaining tail.
     */
    private static double[] roundUp(PhaseType distribution, double step) {
        int last = (int)
                Math.min(MAX_POINTS, (distribution.quantile(1 - NEGLIGIBLE) - distribution.shiftMinutes()) / step + 1);
        double[] masses = new double[last + 1];
        double above = 1;
        for (int k = 0; k <= last; k++) {
            double stillAbove = k == last ? 0 : distribution.survival(distribution.shiftMinutes() + k * step);
            masses[k] = above - stillAbove;
            above = stillAbove;
        }
        return masses;
    }

    /** Moves each point to the nearest one of a grid that starts where the first point lands. */
    private void move(DoubleUnaryOperator map) {
        double newOrigin = map.applyAsDouble(origin);
        int last = (int) Math.max(
                0, Math.round((map.applyAsDouble(origin + (mass.length - 1) * step) - newOrigin) / step));
        double[] moved = new double[last + 1];
        for (int k = 0; k < mass.length; k++) {
            int point = (int) ((map.applyAsDouble(origin + k * step) - newOrigin) / step + 0.5);
            moved[Math.max(0, Math.min(last, point))] += mass[k];
        }
        origin = newOrigin;
        mass = moved;
    }

    private void convolve(double[] other) {
        double[] sum = new double[mass.length + other.length - 1];
        for (int i = 0; i < mass.length; i++) {
            double value = mass[i];
            for (int k = 0; value != 0 && k < other.length; k++) {
                sum[i + k] += value * other[k];
            }
        }
        int last = sum.length - 1;
        for (; last > 0 && (sum[last] < NEGLIGIBLE || last > MAX_POINTS); last--) {
            sum[last - 1] += sum[last];
        }
        mass = Arrays.copyOf(sum, last + 1);
    }
}
