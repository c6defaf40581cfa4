package dev.punctual.schedule.order;

import dev.punctual.format.Json;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.model.Request;
import dev.punctual.planning.field.Reopening;
import dev.punctual.schedule.Digests;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ERP's part of a work order.
 *
 * @param request what the work is, without a status
 * @param sentDigest the digest of the last whole record from the ERP, if a patch or a booking has changed the request
 *     since
 * @param sentStatus the last status that came with a whole record; an import compares its own status with this one
 * @param listed whether the ERP has ever sent the request; false for one that only a booking has created
 */
public record ErpRecord(
        Request request,
        @Nullable String sentDigest,
        Request.@Nullable Status sentStatus,
        boolean listed,
        @Nullable StatusMark mark,
        List<Reopening> reopenings) {
    public ErpRecord {
        reopenings = List.copyOf(reopenings);
    }

    public static ErpRecord of(Request request, boolean listed) {
        return new ErpRecord(
                request.status() == null
                        ? request
                        : request.toBuilder().status(null).build(),
                null,
                null,
                listed,
                null,
                List.of());
    }

    /**
     * Replaces the request, but remembers the digest of what the ERP last sent, so that a stale list changes nothing.
     */
    public ErpRecord amended(Request other) {
        return new ErpRecord(
                other, sentDigest != null ? sentDigest : digest(request), sentStatus, listed, mark, reopenings);
    }

    /** Notes that the request is again exactly what the ERP last sent. */
    public ErpRecord confirmed() {
        return new ErpRecord(request, null, sentStatus, listed, mark, reopenings);
    }

    public ErpRecord sentAs(Request.@Nullable Status status) {
        return new ErpRecord(request, sentDigest, status, true, mark, reopenings);
    }

    ErpRecord marked(StatusMark other) {
        return new ErpRecord(request, sentDigest, sentStatus, listed, other, reopenings);
    }

    ErpRecord reopened(Reopening reopening) {
        return new ErpRecord(
                request,
                sentDigest,
                sentStatus,
                listed,
                null,
                Stream.concat(reopenings.stream(), Stream.of(reopening)).toList());
    }

    /** A digest that is equal for two requests exactly if they describe the same work. The status is ignored. */
    public static String digest(Request request) {
        return Digests.sha256(
                Json.compact(RequestJson.write(request, ZoneOffset.UTC).without("status")));
    }
}
