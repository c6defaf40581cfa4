package dev.punctual.format.cell;

import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.model.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that say where a customer is and how to reach them: the parts of an address, and attributes. */
public final class ContactCells {
    private static final List<String> ADDRESS_PARTS =
            List.of("address", "street", "houseNumber", "street2", "postcode", "city", "state", "country");

    private ContactCells() {}

    /** Adds the columns that both requests and technicians can have. */
    public static TableLayout addTo(TableLayout layout) {
        return layout.extra(
                        "address",
                        "adress fulladdress siteaddress serviceaddress jobaddress customeraddress"
                                + " homeaddress adresse anschrift")
                .extra("street", "streetaddress street1 address1 addressline1 straße strasse")
                .extra("houseNumber", "houseno hausnummer hausnr")
                .extra("street2", "address2 addressline2")
                .extra("postcode", "postalcode zip zipcode zippostalcode plz postleitzahl")
                .extra("city", "town towncity ort stadt")
                .mappedOnly("state")
                .extra("country", "countryregion land")
                .extra(
                        "attributes.phone",
                        "phone telephone tel phonenumber phoneno telno contactphone customerphone"
                                + " contactnumber telefon")
                .extra("attributes.mobile", "mobile mobilephone mobilenumber cell cellphone handy")
                .extra("attributes.email", "email emailaddress")
                .extra("attributes.notes", "notes note comments comment remarks remark bemerkung bemerkungen notiz");
    }

    public static boolean hasAddress(Header header) {
        return header.hasAny("address", "street", "postcode");
    }

    static boolean isFreeText(String column) {
        return ADDRESS_PARTS.contains(column) || TableLayout.isAttribute(column);
    }

    /** Joins the parts of an address on one line. Null if they are all empty. */
    public static @Nullable String address(Row row) {
        String address = Stream.of(
                        row.freeText("address"),
                        row.freeText("street") + " " + row.freeText("houseNumber"),
                        row.freeText("street2"),
                        row.freeText("postcode") + " " + row.freeText("city"),
                        row.freeText("state"),
                        row.freeText("country"))
                .flatMap(String::lines)
                .map(part ->
                        TextDecoding.oneLine(part).replaceFirst(",\\s*$", "").strip())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return address.isEmpty() ? null : address;
    }

    /**
     * Returns the earlier attributes with those of the row laid over them. A text that is too long is cut, with a
     * warning.
     */
    public static Map<String, String> attributes(Row row, Map<String, String> earlier, UploadContents contents) {
        Map<String, String> attributes = new HashMap<>(earlier);
        for (String column : row.header().indices().keySet()) {
            String text = TableLayout.isAttribute(column) ? row.freeText(column) : "";
            if (text.length() > Limits.MAX_ATTRIBUTE_LENGTH) {
                contents.warn(
                        row,
                        "texts in " + FaultCollector.quote(row.header().title(column)) + " were cut to "
                                + Limits.MAX_ATTRIBUTE_LENGTH + " characters");
                text = text.substring(0, Limits.MAX_ATTRIBUTE_LENGTH).replaceFirst("\\p{Cs}$", "");
            }
            if (!text.isEmpty()) {
                attributes.put(column.substring(TableLayout.ATTRIBUTE.length()), text);
            } else if (TableLayout.isAttribute(column) && row.clears(column)) {
                attributes.remove(column.substring(TableLayout.ATTRIBUTE.length()));
            }
        }
        return attributes;
    }
}
