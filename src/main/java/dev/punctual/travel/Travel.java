package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How technicians get about.
 *
 * @param variation a random factor on each leg's time, drawn afresh for every leg; its mean is normally 1
 * @param legs distributions for single legs, in free-flow minutes; they replace the source and the variation there
 */
@PublicApi
public record Travel(
        TravelSource source,
        @Nullable TrafficProfile traffic,
        @Nullable Distribution variation,
        List<Leg> legs) {
    public static final Travel DEFAULT = of(StraightLine.DEFAULT);

    public Travel {
        legs = List.copyOf(legs);
        Checks checks = new Checks();
        Distribution.check(checks, "variation", variation);
        if (variation != null) {
            checks.between("variation.mean", variation.toPhaseType().mean(), 0.1, 10);
        }
        Set<List<String>> pairs = new HashSet<>();
        for (Leg leg : legs) {
            if (!pairs.add(List.of(leg.from(), leg.to()))) {
                checks.fail("legs", "has two distributions from '" + leg.from() + "' to '" + leg.to() + "'");
            }
        }
        checks.throwIfAny();
    }

    public static Travel of(TravelSource source) {
        return new Travel(source, null, null, List.of());
    }

    public Travel withSource(TravelSource other) {
        return new Travel(other, traffic, variation, legs);
    }

    public Travel withTraffic(@Nullable TrafficProfile profile) {
        return new Travel(source, profile, variation, legs);
    }

    /** The distribution of the travel time in one direction between two locations, named by their ids. */
    public record Leg(String from, String to, Distribution duration) {
        public Leg {
            Checks checks = new Checks();
            Distribution.check(checks, "duration", duration);
            checks.text("from", from)
                    .text("to", to)
                    .that(duration.toPhaseType().mean() > 0, "duration", "must have a mean above 0")
                    .throwIfAny();
        }
    }

    /** Returns the location reduced to what identifies it as a place. With a travel matrix that is its id alone. */
    public Location placeOf(Location location) {
        return source instanceof TravelMatrix ? new Location(location.id(), null) : location;
    }
}
