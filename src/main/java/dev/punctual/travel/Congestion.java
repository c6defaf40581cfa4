package dev.punctual.travel;

/** How a leg's time depends on its departure. Leaving later never means arriving earlier. */
sealed interface Congestion permits TrafficFactors, SlicedMinutes {
    double minutes(int from, int to, double freeFlow, double departure);
}
