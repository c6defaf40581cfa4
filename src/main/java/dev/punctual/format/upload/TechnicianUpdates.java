package dev.punctual.format.upload;

import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.model.Technician;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lets stored technicians keep what their table has no column for, so that a list of phone numbers does not erase their
 * skills.
 */
final class TechnicianUpdates {
    private TechnicianUpdates() {}

    static void apply(UploadRecords records, UploadContents contents, StoredRecords stored) {
        if (contents.technicianRows.isEmpty()) {
            return;
        }
        Map<String, Technician> known =
                stored.technicians().stream().collect(Collectors.toMap(Technician::id, each -> each));
        records.technicians.replaceAll(sent -> {
            Row row = contents.technicianRows.get(sent.id());
            Technician before = known.get(sent.id());
            return row == null || before == null ? sent : merged(before, sent, row.header());
        });
        List<String> doubtful = contents.technicianRows.entrySet().stream()
                .filter(entry -> !known.containsKey(entry.getKey()) && mayBeRequest(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        stored.requests(doubtful).keySet().stream()
                .sorted()
                .findFirst()
                .ifPresent(id -> contents.faults.add(
                        "",
                        "could hold technicians or changes to requests, and names the request "
                                + FaultCollector.quote(id) + "; set table to requests or technicians"));
    }

    private static Technician merged(Technician before, Technician sent, Header header) {
        Map<String, String> attributes = new HashMap<>(before.attributes());
        attributes.keySet().removeIf(name -> header.has(TableLayout.ATTRIBUTE + name));
        attributes.putAll(sent.attributes());
        return new Technician(
                sent.id(),
                (header.has("name") ? sent : before).name(),
                (header.has("skills") ? sent : before).skills(),
                attributes);
    }

    /** Ids beside skills could be either, if neither the sheet's name nor an option says which. */
    private static boolean mayBeRequest(Row row) {
        Header header = row.header();
        return header.indices().keySet().equals(Set.of("id", "skills"))
                && TableLayout.key(header.title("id")).equals("id")
                && header.sheet().name().isEmpty()
                && row.notation().options().table() == null;
    }
}
