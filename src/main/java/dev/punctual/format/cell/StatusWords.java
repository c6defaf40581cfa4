package dev.punctual.format.cell;

import dev.punctual.format.table.TableLayout;
import dev.punctual.model.Request;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Translates the words that ERP systems use for a job's status. */
public final class StatusWords {
    public static final String COLUMN =
            "systemstatus workorderstatus jobstatus bookingstatus orderstatus appointmentstatus";

    /**
     * The patterns for each status, tried in order. Some match two words, because Dynamics 365 writes statuses such as
     * "Open - Completed" and "Closed - Canceled".
     */
    private static final List<Map.Entry<Pattern, Request.Status>> WORDS = List.of(
            entry("(closed)?cancell?ed|cannotcomplete|storniert", Request.Status.CANCELLED),
            entry(
                    "done|(open)?completed?|closed|finished|(closed)?posted|teco|invoiced|erledigt|abgeschlossen",
                    Request.Status.DONE),
            entry("(open)?inprogress|started", Request.Status.IN_PROGRESS),
            entry(
                    "open|new|none|planned|(open)?(un)?scheduled|assigned|dispatched|booked|released|rel",
                    Request.Status.OPEN));

    private StatusWords() {}

    private static Map.Entry<Pattern, Request.Status> entry(String words, Request.Status status) {
        return Map.entry(Pattern.compile(words), status);
    }

    /** Returns the status that a word means, or null if the word is not known. */
    public static Request.@Nullable Status of(@Nullable String word) {
        String key = word == null ? "" : TableLayout.key(word);
        return key.isEmpty()
                ? null
                : WORDS.stream()
                        .filter(known -> known.getKey().matcher(key).matches())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
    }
}
