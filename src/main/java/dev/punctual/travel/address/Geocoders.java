package dev.punctual.travel.address;

import dev.punctual.travel.address.AddressMatch.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Combines geocoders. */
public final class Geocoders {
    private Geocoders() {}

    /** Returns a geocoder that asks the second only for the addresses that the first leaves unknown. */
    public static Geocoder firstOf(Geocoder first, Geocoder second) {
        return addresses -> {
            List<AddressMatch> matches = new ArrayList<>(first.find(addresses));
            List<Integer> unknown = IntStream.range(0, matches.size())
                    .filter(i -> matches.get(i).outcome() == Outcome.UNKNOWN)
                    .boxed()
                    .toList();
            if (!unknown.isEmpty()) {
                List<AddressMatch> others =
                        second.find(unknown.stream().map(addresses::get).toList());
                for (int i = 0; i < unknown.size(); i++) {
                    matches.set(unknown.get(i), moreHelpful(matches.get(unknown.get(i)), others.get(i)));
                }
            }
            return List.copyOf(matches);
        };
    }

    /** If neither knows the address, the first one's candidates are kept unless only the second has any. */
    private static AddressMatch moreHelpful(AddressMatch first, AddressMatch second) {
        boolean addsNothing = second.outcome() == Outcome.UNKNOWN
                && (second.candidates().isEmpty() || !first.candidates().isEmpty());
        return addsNothing ? first : second;
    }
}
