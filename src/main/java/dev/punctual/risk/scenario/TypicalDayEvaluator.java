package dev.punctual.risk.scenario;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;

/**
 * Prices a route on a criterion's typical day, which is far quicker than the criterion itself. It gives no
 * probabilities.
 */
public final class TypicalDayEvaluator implements RouteEvaluator {
    private final Criterion criterion;

    public TypicalDayEvaluator(Criterion criterion) {
        this.criterion = criterion;
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        lateness.reset(itinerary.size);
        double time = itinerary.departure;
        double cost = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            time += criterion.typicalDrive(
                    itinerary.from(stop), itinerary.place[stop], itinerary.freeFlow[stop], time, itinerary.departure);
            time = time > itinerary.opens[stop] ? time : itinerary.opens[stop];
            cost += itinerary.weight[stop] * criterion.lateCost(time - itinerary.closes[stop]);
            time += criterion.typicalMinutes(itinerary.job[stop], itinerary.service[stop]);
        }
        return cost + criterion.durationWeight() * (time - itinerary.departure);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        return 0;
    }

    @Override
    public int moments() {
        return 1;
    }
}
