package dev.punctual.format.upload;

import dev.punctual.format.cell.ContactCells;
import dev.punctual.format.cell.Meanings;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.table.record.RequestTable;
import dev.punctual.model.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays the rows of partial tables over the stored requests. A row whose request is not stored creates it, if it gives a
 * place.
 */
final class RequestUpdates {
    private RequestUpdates() {}

    static void apply(UploadRecords records, UploadContents contents, StoredRecords stored) {
        if (contents.updates.isEmpty()) {
            return;
        }
        Map<String, Request> known = stored.requests(contents.updates.keySet());
        Map<String, List<Row>> strangers = new LinkedHashMap<>();
        contents.updates.forEach((id, put) -> contents.readLater(put, row -> {
            Request before = known.get(id);
            Request.Status status = Meanings.status(row);
            if (before != null) {
                records.requests.add(RequestTable.update(before, row, contents));
                records.updatedIds.add(id);
            } else if (RequestTable.hasCoordinatesOrIds(row.header())
                    || ContactCells.hasAddress(row.header())
                    || (status != null && !status.isToPlan())) {
                records.requests.add(RequestTable.create(id, row, contents));
            } else {
                strangers
                        .computeIfAbsent(row.header().sheet().name(), sheet -> new ArrayList<>())
                        .add(row);
            }
        }));
        strangers.forEach((sheet, rows) -> refuse(sheet, rows, contents));
        if (!records.updatedIds.isEmpty()) {
            contents.warnings.add(records.updatedIds.size()
                    + " rows were read as changes to stored requests, which keep what the table has"
                    + " no column for. If the rows are finished jobs, set table to completions.");
        }
    }

    /** One fault stands for all rows of a sheet, since the usual cause is a missing column and not a wrong id. */
    private static void refuse(String sheet, List<Row> rows, UploadContents contents) {
        Header header = rows.get(0).header();
        contents.incomplete = true;
        contents.faults.add(
                sheet,
                "has a header in row " + header.line().number()
                        + " that lacks lat and lon, or locationId, or address, so it can only change stored"
                        + " requests, but there is no request "
                        + UploadWarnings.some(
                                rows.stream().map(row -> row.freeText("id")).toList())
                        + ". If the rows are finished jobs, set table to completions" + header.advice());
    }
}
