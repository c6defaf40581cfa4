package dev.punctual.rest.travel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.upload.UploadReport;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.scheduling.imports.SingleRequests;
import dev.punctual.store.territory.Territories;
import dev.punctual.travel.address.AddressMatch;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

/**
 * The endpoint that looks up addresses for a territory, and stores nothing. It takes a POST so that no address is in a
 * URL.
 */
@Path("territories/{territory}/addresses")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AddressesResource {
    private static final int MOST_AT_ONCE = 10_000;

    @Inject
    Territories territories;

    @Inject
    SingleRequests lookups;

    @Inject
    RequestBody body;

    @POST
    public JsonNode lookUp(@PathParam("territory") String territoryId) {
        List<String> addresses = JsonFields.read(
                body.json(), fields -> fields.required("addresses", JsonValues.list(JsonValues::text), List.of()));
        new Checks()
                .that(addresses.size() <= MOST_AT_ONCE, "addresses", "has more than " + MOST_AT_ONCE + " entries")
                .that(
                        addresses.stream().allMatch(address -> address.length() <= Limits.MAX_ADDRESS_LENGTH),
                        "addresses",
                        "must each have at most " + Limits.MAX_ADDRESS_LENGTH + " characters")
                .throwIfAny();
        List<AddressMatch> matches = lookups.find(territories.get(territoryId).id(), addresses, "addresses");
        return new JsonBuilder()
                .put("items", JsonBuilder.array(matches, match -> UploadReport.write(new JsonBuilder(), match)))
                .build();
    }
}
