package dev.punctual.schedule.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers what happened to the requests of a list, so that thousands of them make one warning for each kind. */
final class ImportFindings {
    private static final int MOST_NAMED = 5;

    private final Map<String, List<String>> idsByFinding = new LinkedHashMap<>();

    /** @param finding follows "Requests that" in a sentence */
    void add(String finding, String requestId) {
        idsByFinding.computeIfAbsent(finding, unused -> new ArrayList<>()).add(requestId);
    }

    List<String> warnings() {
        return idsByFinding.entrySet().stream()
                .map(each -> "Requests that " + each.getKey() + ": " + named(each.getValue()) + ".")
                .toList();
    }

    private static String named(List<String> ids) {
        return ids.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }
}
