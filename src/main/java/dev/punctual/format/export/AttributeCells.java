package dev.punctual.format.export;

import dev.punctual.model.Plan;
import dev.punctual.model.Visit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns that a table of visits gets for their attributes, in the order of the attributes' names. */
final class AttributeCells {
    /**
     * The most attributes that get a column of their own. Every request may use other names, and a table with a column
     * for each would be too wide to open. The rarest names share one last column.
     */
    private static final int MOST_COLUMNS = 100;

    private final SortedSet<String> names;
    private final boolean hasSharedColumn;

    AttributeCells(Plan plan) {
        Map<String, Long> uses = plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .flatMap(visit -> visit.attributes().keySet().stream())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        names = uses.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_COLUMNS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
        hasSharedColumn = uses.size() > names.size();
    }

    /** Returns the columns' titles. A name that an earlier column already has gets a prefix. */
    List<FreeText> titles(Collection<String> earlier) {
        List<String> wanted = new ArrayList<>(names);
        if (hasSharedColumn) {
            wanted.add("otherAttributes");
        }
        Set<String> taken = new HashSet<>(earlier);
        List<FreeText> titles = new ArrayList<>();
        for (String name : wanted) {
            String title = name;
            while (!taken.add(title)) {
                title = "attributes." + title;
            }
            titles.add(new FreeText(title));
        }
        return titles;
    }

    List<@Nullable FreeText> of(Visit visit) {
        List<@Nullable FreeText> cells = new ArrayList<>();
        for (String name : names) {
            String text = visit.attributes().get(name);
            cells.add(text == null ? null : new FreeText(text));
        }
        if (hasSharedColumn) {
            cells.add(new FreeText(visit.attributes().entrySet().stream()
                    .filter(attribute -> !names.contains(attribute.getKey()))
                    .map(attribute -> attribute.getKey() + ": " + attribute.getValue())
                    .collect(Collectors.joining("\n"))));
        }
        return cells;
    }
}
