package dev.punctual.schedule.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.model.Request;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.PublishedRoutes;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to one request, as a dry run shows it.
 *
 * @param status the request's status afterwards
 * @param fields the fields of its record that change
 */
public record RequestChange(String requestId, Kind kind, Request.Status status, List<String> fields) {
    /** In the order in which they are listed, which has the changes that are hardest to notice afterwards first. */
    public enum Kind {
        CLOSED,
        REOPENED,
        STARTED,
        CHANGED,
        CREATED
    }

    /** Compares some orders before and after an import. */
    public static List<RequestChange> between(List<WorkOrder> before, List<WorkOrder> after) {
        Map<String, WorkOrder> earlier = PublishedRoutes.byId(before);
        return after.stream()
                .flatMap(order -> of(earlier.get(order.id()), order).stream())
                .sorted(Comparator.comparing(RequestChange::kind))
                .toList();
    }

    private static Optional<RequestChange> of(@Nullable WorkOrder before, WorkOrder after) {
        Request.Status status = after.status();
        if (before == null) {
            return Optional.of(new RequestChange(after.id(), Kind.CREATED, status, List.of()));
        }
        ObjectNode was = RequestJson.write(before.erp().request(), ZoneOffset.UTC);
        ObjectNode is = RequestJson.write(after.erp().request(), ZoneOffset.UTC);
        List<String> fields = Stream.concat(was.propertyStream(), is.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(field -> !was.path(field).equals(is.path(field)))
                .toList();
        boolean sameStatus = status == before.status()
                || (status.isToPlan() && before.status().isToPlan());
        Kind kind = sameStatus
                ? Kind.CHANGED
                : status.isToPlan() ? Kind.REOPENED : status == Request.Status.IN_PROGRESS ? Kind.STARTED : Kind.CLOSED;
        return sameStatus && fields.isEmpty()
                ? Optional.empty()
                : Optional.of(new RequestChange(after.id(), kind, status, fields));
    }
}
