package dev.punctual.store.database;

import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.ImplicitJoinColumnNameSource;
import org.hibernate.boot.model.naming.ImplicitNamingStrategyJpaCompliantImpl;
import org.hibernate.boot.model.source.spi.AttributePath;

/**
 * Derives column names, so that entities need not state them. The field {@code from.lat} gets the column
 * {@code from_lat}, and a shift's collections refer to it by {@code shift_id}.
 */
final class ColumnNames extends ImplicitNamingStrategyJpaCompliantImpl {
    private static final long serialVersionUID = 1L;

    @Override
    protected String transformAttributePath(AttributePath path) {
        return path.getFullPath()
                .replaceFirst("^(key|\\w+\\.value|.*(\\{element}|collection&&element))\\.", "")
                .replace('.', '_');
    }

    @Override
    public Identifier determineJoinColumnName(ImplicitJoinColumnNameSource source) {
        Identifier referenced = source.getReferencedColumnName();
        return referenced.getText().equals("id")
                ? toIdentifier(transformEntityName(source.getEntityNaming()) + "_id", source.getBuildingContext())
                : referenced;
    }
}
