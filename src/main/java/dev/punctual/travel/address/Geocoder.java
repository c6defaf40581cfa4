package dev.punctual.travel.address;

import java.util.List;

/** Finds where addresses are. Threads can share one geocoder. */
public interface Geocoder {
    /** Returns one match for each address, in the same order. An address that cannot be found is no error. */
    List<AddressMatch> find(List<String> addresses);
}
