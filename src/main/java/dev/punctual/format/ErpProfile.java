package dev.punctual.format;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.profile.ProfileTableJson;
import dev.punctual.input.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * What is known about the exports of one ERP: which titles mark them, what each column means, and how the ERP writes
 * statuses, priorities and units. A profile is a JSON file. Some are built in, and operators can add their own.
 */
@PublicApi
public final class ErpProfile {
    private static final List<String> BUILT_IN_IDS = List.of("salesforce", "dynamics", "sap-pm", "odoo");

    private final String id;
    private final String name;
    private final List<ProfileTable> tables;

    private ErpProfile(String id, String name, List<ProfileTable> tables) {
        new Checks()
                .that(
                        id.matches("[a-z0-9-]{1,40}") && !id.equals(TableMeaning.NO_PROFILE),
                        "id",
                        "must be up to 40 small letters, digits or hyphens, and not 'none'")
                .text("name", name)
                .throwIfAny();
        this.id = id;
        this.name = name;
        this.tables = tables;
    }

    /** Reads a profile's JSON file. */
    public static ErpProfile read(byte[] json) {
        return JsonFields.read(Json.parse(json), fields -> {
            String id = fields.text("id");
            return new ErpProfile(
                    id,
                    fields.text("name"),
                    fields.required("tables", JsonValues.list(table -> ProfileTableJson.read(table, id)), List.of()));
        });
    }

    public static List<ErpProfile> builtIn() {
        return BuiltIn.PROFILES;
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    @Internal
    public List<ProfileTable> tables() {
        return tables;
    }

    /** Loads the built-in profiles when they are first needed. */
    private static final class BuiltIn {
        static final List<ErpProfile> PROFILES =
                BUILT_IN_IDS.stream().map(BuiltIn::load).toList();

        private static ErpProfile load(String id) {
            try (InputStream file = ErpProfile.class.getResourceAsStream("profile/" + id + ".json")) {
                return read(Objects.requireNonNull(file, id).readAllBytes());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
