package dev.punctual.store.imports;

import dev.punctual.format.FileOptions;
import dev.punctual.format.TableMeaning;
import dev.punctual.model.Request;
import dev.punctual.store.columns.AttributeColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A territory's stored {@link ImportSettings}. */
@Entity(name = "ImportSettings")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"})
public class ImportSettingsRow {
    @Id
    private String territoryId;

    private @Nullable String profile;

    @Enumerated(EnumType.STRING)
    private FileOptions.@Nullable DateOrder dateOrder;

    @Enumerated(EnumType.STRING)
    private FileOptions.@Nullable DecimalMark decimalMark;

    private @Nullable String addressMap;
    private @Nullable AttributeColumns columns;
    private @Nullable AttributeColumns statuses;
    private @Nullable AttributeColumns priorities;
    private @Nullable AttributeColumns slots;

    ImportSettingsRow() {}

    ImportSettingsRow(String territoryId, ImportSettings settings) {
        this.territoryId = territoryId;
        FileOptions reading = settings.reading();
        profile = reading.meaning().profile();
        dateOrder = reading.dateOrder();
        decimalMark = reading.decimalMark();
        addressMap = settings.addressMap();
        columns = AttributeColumns.of(reading.columns());
        statuses = AttributeColumns.of(Convert.values(reading.meaning().statuses(), Enum::name));
        priorities = AttributeColumns.of(Convert.values(reading.meaning().priorities(), String::valueOf));
        slots = AttributeColumns.of(reading.meaning().slots());
    }

    ImportSettings toModel() {
        TableMeaning meaning = new TableMeaning(
                profile,
                Convert.values(AttributeColumns.toModel(statuses), Request.Status::valueOf),
                Convert.values(AttributeColumns.toModel(priorities), Integer::valueOf),
                AttributeColumns.toModel(slots),
                false,
                List.of());
        return new ImportSettings(
                new FileOptions(
                        FileOptions.DEFAULT.timeZone(),
                        dateOrder,
                        decimalMark,
                        null,
                        AttributeColumns.toModel(columns),
                        meaning),
                addressMap);
    }
}
