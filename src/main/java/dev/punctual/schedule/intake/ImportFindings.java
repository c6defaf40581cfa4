package dev.punctual.schedule.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Groups what happened to the requests of an import, so that thousands of them give one warning for each finding. */
final class ImportFindings {
    /** How many request ids a warning quotes before it only counts the rest. */
    private static final int MOST_NAMED = 5;

    private final Map<String, List<String>> idsByFinding = new LinkedHashMap<>();

    /**
     * Notes a finding about one request.
     *
     * @param finding the words that follow "Requests that" in the warning
     */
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
