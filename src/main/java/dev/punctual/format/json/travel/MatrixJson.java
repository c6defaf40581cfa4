package dev.punctual.format.json.travel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.TravelMatrix;
import java.time.LocalTime;
import java.util.List;

/** A travel matrix in JSON, with null for no route. */
final class MatrixJson {
    private static final double[][] EMPTY = {};

    private MatrixJson() {}

    static TravelMatrix read(JsonNode node) {
        long locations = node.path("locationIds").size();
        double entries =
                (double) locations * locations * Math.max(1, node.path("slices").size());
        if (entries > TravelMatrix.MAX_ENTRIES) {
            throw new InvalidInputException(
                    "", "would have " + (long) entries + " entries; the limit is " + TravelMatrix.MAX_ENTRIES);
        }
        return JsonFields.read(node, fields -> {
            List<String> ids = fields.required("locationIds", JsonValues.list(JsonValues::text), List.of());
            if (!fields.has("slices")) {
                return TravelMatrix.constant(ids, fields.required("minutes", MatrixJson::readTable, EMPTY));
            }
            if (fields.has("minutes")) {
                fields.fail("minutes", "cannot be given with slices");
            }
            List<TravelMatrix.Slice> slices = fields.list("slices", MatrixJson::readSlice);
            if (slices.isEmpty()) {
                throw new InvalidInputException("slices", "must not be empty");
            }
            return new TravelMatrix(ids, slices);
        });
    }

    private static TravelMatrix.Slice readSlice(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new TravelMatrix.Slice(
                        fields.required("departure", JsonValues::timeOfDay, LocalTime.NOON),
                        fields.required("minutes", MatrixJson::readTable, EMPTY)));
    }

    private static double[][] readTable(JsonNode node) {
        return JsonValues.list(MatrixJson::readRow).apply(node).toArray(double[][]::new);
    }

    private static double[] readRow(JsonNode node) {
        return JsonValues.list(entry -> entry.isNull() ? TravelMatrix.UNREACHABLE : JsonValues.number(entry))
                .apply(node)
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    static ObjectNode write(TravelMatrix matrix) {
        JsonBuilder json = new JsonBuilder().put("locationIds", matrix.locationIds());
        TravelMatrix.Slice first = matrix.slices().get(0);
        if (matrix.slices().size() == 1 && first.departure().equals(LocalTime.MIDNIGHT)) {
            return json.put("minutes", writeTable(first)).build();
        }
        return json.putAny(
                        "slices",
                        matrix.slices(),
                        slice -> new JsonBuilder()
                                .put("departure", slice.departure())
                                .put("minutes", writeTable(slice))
                                .build())
                .build();
    }

    private static ArrayNode writeTable(TravelMatrix.Slice slice) {
        ArrayNode table = JsonNodeFactory.instance.arrayNode(slice.size());
        for (int from = 0; from < slice.size(); from++) {
            ArrayNode row = table.addArray();
            for (int to = 0; to < slice.size(); to++) {
                double minutes = slice.minutes(from, to);
                row.add(minutes == TravelMatrix.UNREACHABLE ? NullNode.instance : JsonBuilder.node(minutes));
            }
        }
        return table;
    }
}
