package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.model.ServiceType;
import java.util.Map;

/** Service types in a table. */
public final class ServiceTypeTable {
    public static final TableLayout LAYOUT = new TableLayout()
            .column("id", "servicetype " + CellValues.SERVICE_TYPE)
            .column("name", "description")
            .column("skills", CellValues.SKILLS)
            .column("minutes", "meanminutes " + TimeLengths.MINUTES_SYNONYMS)
            .column("hours", TimeLengths.HOURS_SYNONYMS)
            .column("seconds", TimeLengths.SECONDS_SYNONYMS)
            .column("unit", TimeLengths.UNIT_SYNONYMS)
            .column("sdMinutes", CellValues.SD)
            .column("maxMinutes", CellValues.WORST)
            .need("id");

    private ServiceTypeTable() {}

    public static void read(Row row, UploadContents contents) {
        String id = contents.id(row, "serviceTypes", row.required("id", TextDecoding::oneLine, "?"));
        ServiceType type =
                new ServiceType(id, row.text("name"), CellValues.skills(row), CellValues.duration(row), Map.of());
        row.check();
        contents.serviceTypes.add(type);
    }
}
