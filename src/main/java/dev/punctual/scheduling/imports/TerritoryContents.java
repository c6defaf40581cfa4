package dev.punctual.scheduling.imports;

import dev.punctual.format.upload.StoredRecords;
import dev.punctual.model.Request;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.Ledgers;
import dev.punctual.store.imports.ImportStore;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.Rosters;
import dev.punctual.store.territory.Territories;
import dev.punctual.travel.Location;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one territory holds, as an upload asks for it. Each question is a query in the caller's transaction. */
record TerritoryContents(
        String territoryId,
        Ledgers ledgers,
        ImportStore store,
        Territories territories,
        Records records,
        Rosters rosterStore)
        implements StoredRecords {
    @Override
    public Map<String, Request> requests(Collection<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : ledgers.read(
                        territoryId,
                        ledger -> ledger.orders().find(ids).stream()
                                .collect(Collectors.toMap(
                                        WorkOrder::id,
                                        order -> order.erp().request().toBuilder()
                                                .status(order.status())
                                                .build())));
    }

    @Override
    public List<Technician> technicians() {
        return records.find(
                RecordCollection.TECHNICIAN,
                territoryId,
                ledgers.read(territoryId, ledger -> ledger.roster().technicianIds()));
    }

    @Override
    public List<Roster> rosters() {
        return rosterStore.all(territoryId);
    }

    @Override
    public List<TimeOff> timeOff(LocalDate first, LocalDate last) {
        return rosterStore.between(territories.get(territoryId), first, last).timeOff();
    }

    @Override
    public Set<String> skills() {
        return store.skills(territoryId);
    }

    @Override
    public Set<String> serviceTypes() {
        return store.serviceTypes(territoryId);
    }

    @Override
    public @Nullable Location startPlace() {
        return territories.get(territoryId).startPlace();
    }
}
