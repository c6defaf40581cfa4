package dev.punctual.travel.address.index;

import java.util.Collections;
import java.util.Set;

/**
 * The town and postcode that some houses share. Each is a {@link Word#key(String) key}, or empty if it is not known.
 *
 * @param alsoCalled a district or village that may stand for the town in an address
 * @param nearby the nearest town, which people may name by mistake
 */
public record Locality(String town, String postcode, Set<String> alsoCalled, String nearby) {
    public boolean isIn(Set<String> towns) {
        return towns.contains(town) || !Collections.disjoint(alsoCalled, towns);
    }
}
