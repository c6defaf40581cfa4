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
 * @param sentDigest that of the last whole record from the ERP, if a patch or a booking has changed the request since
 * @param sentStatus the last status that came with the whole record, against which an import tells what is news
 * @param listed whether the ERP has sent it at all; one that a booking created it may not know yet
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

    /** With another record, of which the ERP's lists may not know yet. */
    public ErpRecord amended(Request other) {
        return new ErpRecord(
                other, sentDigest != null ? sentDigest : digest(request), sentStatus, listed, mark, reopenings);
    }

    /** The record is now as the ERP has it. */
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

    /** The same for two records exactly if they describe the same work. A status has no part in it. */
    public static String digest(Request request) {
        return Digests.sha256(
                Json.compact(RequestJson.write(request, ZoneOffset.UTC).without("status")));
    }
}
