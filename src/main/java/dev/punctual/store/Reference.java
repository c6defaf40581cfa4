package dev.punctual.store;

import java.util.stream.Stream;
import org.hibernate.Session;

/** A column that refers to records, with the collection and field under which users know it. */
record Reference(String table, String ownerColumn, String column, String collection, String field) {
    private static final int MOST_LISTED = 20;

    /** The paths of the first few fields that hold this id. */
    Stream<String> paths(Session session, String territoryId, String id) {
        String sql = "select distinct " + ownerColumn + " from " + table + " where territory_id = ?1 and " + column
                + " = ?2 order by 1";
        return Database.sql(session, String.class, sql, territoryId, id)
                .setMaxResults(MOST_LISTED)
                .getResultList()
                .stream()
                .map(owner -> collection + "[id=" + owner + "]" + (field.isEmpty() ? "" : "." + field));
    }
}
