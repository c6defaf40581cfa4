package dev.punctual.store.database;

import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.ImplicitJoinColumnNameSource;
import org.hibernate.boot.model.naming.ImplicitNamingStrategyJpaCompliantImpl;
import org.hibernate.boot.model.source.spi.AttributePath;

/** Names columns so that the mapping need not: {@code from.lat} is {@code from_lat}, an owner's id {@code shift_id}. */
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
