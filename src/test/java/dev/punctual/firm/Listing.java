package dev.punctual.firm;

import dev.punctual.model.Plan;
import dev.punctual.model.Unassigned;
import java.util.LinkedHashMap;
import java.util.Map;

/** A plan or the schedule, by request. */
public record Listing(Plan plan, Map<String, Stop> stops, Map<String, Unassigned> unassigned) {

    public static Listing of(Plan plan) {
        Map<String, Stop> stops = new LinkedHashMap<>();
        Stop.all(plan).forEach(stop -> stops.put(stop.id(), stop));
        Map<String, Unassigned> unassigned = new LinkedHashMap<>();
        plan.unassigned().forEach(left -> unassigned.put(left.requestId(), left));
        return new Listing(plan, stops, unassigned);
    }

    public boolean has(String id) {
        return stops.containsKey(id) || unassigned.containsKey(id);
    }

    public boolean isSameAs(Listing other) {
        return stops.equals(other.stops) && unassigned.equals(other.unassigned);
    }
}
