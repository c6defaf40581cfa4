package dev.punctual.travel.address;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.AddressMatch.Outcome;
import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.AddressMatch.Precision;
import dev.punctual.travel.address.support.Matches;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeocodersTest {
    @Test
    void theSecondIsAskedOnlyForWhatTheFirstDoesNotKnow() {
        Place town = new Place(new Coordinates(47, 9), Precision.AREA, "Auberg");
        List<String> asked = new ArrayList<>();
        Geocoder first = addresses -> List.of(
                Matches.ambiguous("a", List.of(town)),
                Matches.unknown("b", List.of(), "First."),
                Matches.unknown("c", List.of(town), "First."));
        Geocoder second = addresses -> {
            asked.addAll(addresses);
            return List.of(Matches.placed("b", town, List.of()), Matches.unknown("c", List.of(), "Second."));
        };
        List<AddressMatch> matches = Geocoders.firstOf(first, second).find(List.of("a", "b", "c"));
        assertThat(asked).containsExactly("b", "c");
        assertThat(matches)
                .extracting(AddressMatch::outcome)
                .containsExactly(Outcome.AMBIGUOUS, Outcome.FOUND, Outcome.UNKNOWN);
        assertThat(matches.get(2).candidates()).containsExactly(town);
    }
}
