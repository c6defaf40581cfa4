package dev.punctual.travel;

/** How a leg's time depends on its departure. Leaving later never means arriving earlier. */
sealed interface Congestion permits TrafficFactors, SlicedMinutes, RoadLegs {
    double minutes(int from, int to, double freeFlow, double departure);

    /** Returns a factor such that no leg ever takes less than that multiple of its free-flow time. */
    double leastFactor();
}
