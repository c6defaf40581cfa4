package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.ContactCells;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.model.Technician;
import dev.punctual.travel.Location;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads technicians from a table. A place in a technician's row is where their shifts in the same upload start, unless
 * a shift gives its own.
 */
public final class TechnicianTable {
    public static final TableLayout LAYOUT = ContactCells.addTo(new TableLayout())
            .column("id", "technicianid " + CellValues.TECHNICIAN)
            .column("name", "fullname technicianname employeename")
            .column("skills", CellValues.SKILLS)
            .column("lat", CellValues.LAT + " homelat homelatitude startlat")
            .column("lon", CellValues.LON + " homelon homelong homelng homelongitude startlon")
            .column("locationId", CellValues.LOCATION + " home depot")
            .need("id", "name");

    private TechnicianTable() {}

    public static void read(Row row, UploadContents contents) {
        String id = contents.id(
                row, "technicians", row.required(row.header().has("id") ? "id" : "name", TextDecoding::oneLine, "?"));
        Location home = CellValues.location(row, "lat", "lon", "locationId");
        if (home != null) {
            contents.homes.put(id, home);
        } else {
            Stream.ofNullable(ContactCells.address(row)).forEach(address -> contents.homeAddresses.put(id, address));
        }
        Technician technician = new Technician(
                id, row.text("name"), CellValues.skills(row), ContactCells.attributes(row, Map.of(), contents));
        row.check();
        contents.technicians.add(technician);
        contents.technicianRows.put(id, row);
    }
}
