package dev.punctual.store.record;

import dev.punctual.store.database.Database;
import dev.punctual.store.order.JpaWorkOrderStore;
import java.util.stream.Stream;
import org.hibernate.Session;

/**
 * A column that refers to records, with the collection and field under which users know it.
 *
 * @param condition an SQL condition for the rows whose reference prevents deleting the record
 */
record RecordReference(
        String table, String ownerColumn, String column, String collection, String field, String condition) {
    /** How many referring records an error lists for each column. */
    private static final int MOST_LISTED = 20;

    RecordReference(String table, String ownerColumn, String column, String collection, String field) {
        this(table, ownerColumn, column, collection, field, "true");
    }

    /** Restricts a reference from requests, so that a request that is done or cancelled does not prevent a deletion. */
    RecordReference whileUnfinished() {
        return new RecordReference(
                table,
                ownerColumn,
                column,
                collection,
                field,
                ownerColumn + " in (select id from request where territory_id = ?1 and " + JpaWorkOrderStore.UNFINISHED
                        + ")");
    }

    /** The paths of the first few fields that hold this id. */
    Stream<String> paths(Session session, String territoryId, String id) {
        String sql = "select distinct " + ownerColumn + " from " + table + " where territory_id = ?1 and " + column
                + " = ?2 and " + condition + " order by 1";
        return Database.sql(session, String.class, sql, territoryId, id)
                .setMaxResults(MOST_LISTED)
                .getResultList()
                .stream()
                .map(owner -> collection + "[id=" + owner + "]" + (field.isEmpty() ? "" : "." + field));
    }
}
