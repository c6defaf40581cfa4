package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.FileOptions;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.Request;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.ETags;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.scheduling.imports.ImportServices;
import dev.punctual.store.imports.ImportSettings;
import dev.punctual.store.imports.ImportStore;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The endpoints for what a territory remembers about reading its files. */
@Path("territories/{territory}/import-settings")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ImportSettingsResource {
    @Inject
    Territories territories;

    @Inject
    ImportStore store;

    @Inject
    ImportServices services;

    @Inject
    MapSettings maps;

    @Inject
    RequestBody body;

    @Inject
    ETags etags;

    @GET
    public Response get(@PathParam("territory") String territoryId) {
        return etags.read(stored(territoryId));
    }

    @PUT
    @AuditedChange
    public Response put(@PathParam("territory") String territoryId) {
        ImportSettings settings = JsonFields.read(body.json(), ImportSettingsResource::read);
        services.withOwnProfiles(settings.reading());
        Stream.ofNullable(settings.addressMap()).forEach(name -> maps.file("addressMap", name));
        etags.check(territoryId, () -> stored(territoryId));
        store.save(territoryId, settings);
        return etags.written(false, stored(territoryId));
    }

    private static ImportSettings read(JsonFields fields) {
        String profile = fields.optional("profile", JsonValues::text);
        FileOptions.DateOrder dateOrder =
                fields.optional("dateOrder", JsonValues.constant(FileOptions.DateOrder.class));
        FileOptions.DecimalMark decimalMark =
                fields.optional("decimalMark", JsonValues.constant(FileOptions.DecimalMark.class));
        Map<String, String> columns = fields.map("columns", JsonValues::text);
        String addressMap = fields.optional("addressMap", JsonValues::text);
        TableMeaning meaning = new TableMeaning(
                profile,
                fields.map("statuses", JsonValues.constant(Request.Status.class)),
                fields.map("priorities", JsonValues::integer),
                fields.map("slots", JsonValues::text),
                false,
                List.of());
        return new ImportSettings(
                new FileOptions(FileOptions.DEFAULT.timeZone(), dateOrder, decimalMark, null, columns, meaning),
                addressMap);
    }

    private JsonNode stored(String territoryId) {
        ImportSettings settings = store.settings(territories.get(territoryId).id());
        FileOptions reading = settings.reading();
        return new JsonBuilder()
                .put("profile", reading.meaning().profile())
                .put("dateOrder", reading.dateOrder())
                .put("decimalMark", reading.decimalMark())
                .putAny("columns", reading.columns(), column -> column)
                .putAny("statuses", reading.meaning().statuses(), status -> status)
                .putAny("priorities", reading.meaning().priorities(), priority -> priority)
                .putAny("slots", reading.meaning().slots(), times -> times)
                .put("addressMap", settings.addressMap())
                .build();
    }
}
