package dev.punctual.format.generator;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import java.util.random.RandomGenerator;

/** Random choices that the generator and the demo share. */
final class RandomChoices {
    private RandomChoices() {}

    /** Draws an index with the given probabilities, which add up to 1. */
    static int index(RandomGenerator random, double... shares) {
        double left = random.nextDouble();
        int index = 0;
        while (index < shares.length - 1 && left >= shares[index]) {
            left -= shares[index++];
        }
        return index;
    }

    /** Draws a point, rounded to about a metre, in a box that reaches so many degrees to either side of the centre. */
    static Location near(RandomGenerator random, Coordinates centre, double latReach, double lonReach) {
        return Location.at(
                Math.rint((centre.lat() + random.nextDouble(-latReach, latReach)) * 1e5) / 1e5,
                Math.rint((centre.lon() + random.nextDouble(-lonReach, lonReach)) * 1e5) / 1e5);
    }
}
