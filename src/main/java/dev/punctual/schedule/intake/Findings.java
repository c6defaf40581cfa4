package dev.punctual.schedule.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers what happened to the requests of a list, so that thousands of them make one warning for each kind. */
final class Findings {
    private final Map<String, List<String>> idsByFinding = new LinkedHashMap<>();

    /** @param finding follows "3 requests" in a sentence */
    void add(String finding, String requestId) {
        idsByFinding.computeIfAbsent(finding, unused -> new ArrayList<>()).add(requestId);
    }

    List<String> warnings() {
        return idsByFinding.entrySet().stream()
                .map(each -> each.getValue().size() + " requests " + each.getKey() + ", such as '"
                        + each.getValue().get(0) + "'.")
                .toList();
    }
}
