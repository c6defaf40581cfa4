package dev.punctual.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.Assertions;

/** Small inputs that several tests start from. */
final class Samples {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    static final String VRPTW = """
            NAME : three
            TYPE : CVRPTW
            DIMENSION : 3
            VEHICLES : 2
            CAPACITY : 10
            SERVICE_TIME : 5
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 2 3
            3 1 2
            DEMAND_SECTION
            1 0
            2 6
            3 7
            TIME_WINDOW_SECTION
            1 0 100
            2 10 20
            3 30 30
            DEPOT_SECTION
            1
            -1
            EOF
            """;

    static final String TSPTW = "3\n0 4 9\n5 0 2\n7 3 0\n0 60\n5 15\n20 40\n";

    private Samples() {}

    static byte[] everyField() throws IOException {
        try (InputStream stream = Samples.class.getResourceAsStream("every-field.json")) {
            return stream.readAllBytes();
        }
    }

    static Map<String, String> trsp() {
        return new TreeMap<>(Map.of(
                "location.csv",
                "locationId,long,lat\n1,-122.3,47.6\n2,-122.2,47.7\n",
                "technician_shifts.csv",
                """
                shiftId,technicianId,locationId,start_datetime,end_datetime
                0,a,1,03/04/2024 09:00:00 AM,03/04/2024 17:00:00 PM
                1,b,1,3/5/2024 6:30 AM,3/5/2024 2:30 PM
                """,
                "requested_services.csv",
                """
                serviceId,locationId,start_time,end_time
                x,2,12:15:00 PM,14:15:00 PM
                y,2.0,08:00:00 AM,10:00:00 AM
                """,
                "technician_service_distribution.csv",
                """
                technicianId,serviceId,distribution_offset,distribution
                a,x,-3,"2 0.05 0.75 6 0.1 0.25"
                a,y,40,"0 0 0"
                b,y,0,"1 0.02 1"
                """));
    }

    static byte[] zip(String folder, Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(folder + file.getKey()));
                zip.write(utf8(file.getValue()));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** JSON written with single quotes. */
    static JsonNode json(String text) {
        return Json.parse(utf8(text.replace('\'', '"')));
    }

    static List<String> faults(Runnable reading) {
        InvalidInputException refusal = Assertions.catchThrowableOfType(InvalidInputException.class, reading::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.errors().stream().map(InputError::toString).toList();
    }
}
