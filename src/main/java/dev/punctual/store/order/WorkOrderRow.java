package dev.punctual.store.order;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.planning.field.Reopening;
import dev.punctual.schedule.order.Arrangements;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.StatusMark;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.columns.UnassignedColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.store.record.row.RecordRow;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored part of a work order other than its request and its events. A change replaces the whole row. */
@Entity(name = "WorkOrder")
@SuppressWarnings("NullAway.Init")
public class WorkOrderRow {
    @EmbeddedId
    private RecordRow.Key key;

    @Enumerated(EnumType.STRING)
    private Request.@Nullable Status sentStatus;

    private @Nullable String sentDigest;
    private boolean listed;
    private @Nullable MarkColumns mark;
    private @Nullable PromiseColumns promise;
    private @Nullable HoldColumns hold;
    private @Nullable PlacementColumns placement;
    private @Nullable UnassignedColumns leftOut;
    private @Nullable Instant calledOff;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<ReopeningColumns> reopenings;

    WorkOrderRow() {}

    WorkOrderRow(String territoryId, WorkOrder order) {
        key = new RecordRow.Key(territoryId, order.id());
        ErpRecord erp = order.erp();
        sentStatus = erp.sentStatus();
        sentDigest = erp.sentDigest();
        listed = erp.listed();
        mark = Convert.optional(
                erp.mark(), set -> new MarkColumns(set.status(), set.source(), StampColumns.of(set.made())));
        reopenings = Convert.list(erp.reopenings(), each -> new ReopeningColumns(each.at(), each.lastReport()));
        Arrangements arranged = order.arrangements();
        promise = Convert.optional(arranged.promise(), PromiseColumns::of);
        hold = Convert.optional(
                arranged.hold(),
                held -> new HoldColumns(
                        held.technicianId(), held.day(), held.shiftStart(), StampColumns.of(held.made())));
        placement = Convert.optional(arranged.placement(), PlacementColumns::of);
        leftOut = Convert.optional(arranged.leftOut(), UnassignedColumns::of);
        calledOff = arranged.calledOff();
    }

    String id() {
        return key.id();
    }

    Content toContent() {
        return new Content(
                sentDigest,
                sentStatus,
                listed,
                Convert.optional(
                        mark,
                        set -> new StatusMark(
                                set.status(), set.source(), set.made().toModel())),
                List.copyOf(Convert.list(reopenings, each -> new Reopening(each.reopenedAt(), each.lastReport()))),
                new Arrangements(
                        Convert.optional(promise, PromiseColumns::toModel),
                        Convert.optional(
                                hold,
                                held -> new Hold(
                                        held.technicianId(),
                                        held.day(),
                                        held.shiftStart(),
                                        held.made().toModel())),
                        Convert.optional(placement, PlacementColumns::toModel),
                        Convert.optional(leftOut, UnassignedColumns::toModel),
                        calledOff));
    }

    /** The row's content as immutable values, which can be cached. */
    record Content(
            @Nullable String sentDigest,
            Request.@Nullable Status sentStatus,
            boolean listed,
            @Nullable StatusMark mark,
            List<Reopening> reopenings,
            Arrangements arrangements) {
        WorkOrder with(Request request, List<FieldEvent> events) {
            return new WorkOrder(
                    new ErpRecord(request, sentDigest, sentStatus, listed, mark, reopenings), arrangements, events);
        }
    }

    /** A {@link StatusMark} as columns. */
    @Embeddable
    record MarkColumns(
            @Enumerated(EnumType.STRING) Request.Status status,
            @Enumerated(EnumType.STRING) StatusMark.Source source,
            StampColumns made) {}

    /** A {@link Hold} as columns. */
    @Embeddable
    record HoldColumns(String technicianId, LocalDate day, Instant shiftStart, StampColumns made) {}

    /** A {@link Reopening} as columns. */
    @Embeddable
    record ReopeningColumns(Instant reopenedAt, @Nullable Instant lastReport) {}
}
