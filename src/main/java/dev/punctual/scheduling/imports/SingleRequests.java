package dev.punctual.scheduling.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.upload.NameSpellings;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import dev.punctual.store.imports.ImportStore;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.travel.Location;
import dev.punctual.travel.address.AddressMatch;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Does for a single request in JSON what an import does for a file: it looks up its address, and matches its type and
 * skills whatever the case.
 */
@ApplicationScoped
public class SingleRequests {
    @Inject
    ImportServices services;

    @Inject
    ImportStore store;

    @Inject
    Records records;

    /**
     * Changes the JSON in place, and returns it. Anything that is not an object is left for the reader to refuse.
     *
     * @param id the request's id, if it may be stored already
     */
    public JsonNode complete(String territoryId, JsonNode json, @Nullable String id) {
        if (json instanceof ObjectNode request) {
            if (request.path("serviceType").isTextual()) {
                request.put(
                        "serviceType",
                        new NameSpellings(store.serviceTypes(territoryId).stream())
                                .of(request.get("serviceType").textValue()));
            }
            if (!request.path("skills").isEmpty()) {
                request.set(
                        "skills",
                        respelled(request.get("skills"), new NameSpellings(store.skills(territoryId).stream())));
            }
            if (!request.hasNonNull("location") && request.path("address").isTextual()) {
                request.set(
                        "location",
                        LocationJson.write(
                                locate(territoryId, request.get("address").textValue(), id)));
            }
        }
        return json;
    }

    /** Skills are a list of names, or an object of levels by name. */
    private static JsonNode respelled(JsonNode skills, NameSpellings spellings) {
        if (skills.isArray()) {
            return JsonBuilder.array(
                    skills.valueStream().toList(),
                    skill -> skill.isTextual() ? TextNode.valueOf(spellings.of(skill.textValue())) : skill);
        }
        ObjectNode levels = JsonNodeFactory.instance.objectNode();
        skills.forEachEntry((name, level) -> levels.set(spellings.of(name), level));
        return levels.size() == skills.size() ? levels : skills;
    }

    /** The answer to one record has no place for a warning, so a doubtful match is refused too. */
    private Location locate(String territoryId, String address, @Nullable String id) {
        Optional<Location> known =
                records
                        .find(
                                RecordCollection.REQUEST,
                                territoryId,
                                Stream.ofNullable(id).toList())
                        .stream()
                        .filter(stored -> address.equals(stored.address()))
                        .map(Request::location)
                        .findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        AddressMatch match = find(territoryId, List.of(address), "location").get(0);
        if (match.outcome() != AddressMatch.Outcome.FOUND) {
            throw new InvalidInputException(
                    "address",
                    "was not placed. " + match.detail()
                            + " Correct it, or give a location beside it; POST it to the territory's"
                            + " addresses for the candidates");
        }
        return new Location(null, Objects.requireNonNull(match.place()).coordinates());
    }

    /** Looks up addresses. Without a geocoder, the named field is at fault. */
    public List<AddressMatch> find(String territoryId, List<String> addresses, String field) {
        return services.geocoder(territoryId)
                .orElseThrow(() -> new InvalidInputException(
                        field,
                        "needs coordinates, as there is nothing to look up an address in; give the"
                                + " territory a map or an addressMap"))
                .find(addresses);
    }
}
