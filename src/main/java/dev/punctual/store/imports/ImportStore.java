package dev.punctual.store.imports;

import dev.punctual.store.database.Database;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;

/** Reads and writes a territory's import settings, and lists the names that its records have established. */
@ApplicationScoped
public class ImportStore {
    @Inject
    Database database;

    public ImportSettings settings(String territoryId) {
        return database.lookUp(session -> Optional.ofNullable(session.find(ImportSettingsRow.class, territoryId))
                .map(ImportSettingsRow::toModel)
                .orElse(ImportSettings.NONE));
    }

    public void save(String territoryId, ImportSettings settings) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            session.merge(new ImportSettingsRow(territoryId, settings));
            session.flush();
        });
    }

    /** The skills that technicians hold, that service types need, or that the catalogue lists. */
    public Set<String> skills(String territoryId) {
        return names(territoryId, """
        select skill_id from technician_skills where territory_id = ?1
        union select skill_id from service_type_skills where territory_id = ?1
        union select id from skill where territory_id = ?1""");
    }

    /** The service types that are defined or have a history. */
    public Set<String> serviceTypes(String territoryId) {
        return names(territoryId, """
        select id from service_type where territory_id = ?1
        union select service_type from history where territory_id = ?1""");
    }

    private Set<String> names(String territoryId, String sql) {
        return database.lookUp(session ->
                Set.copyOf(Database.sql(session, String.class, sql, territoryId).getResultList()));
    }
}
