package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.punctual.format.Json;
import dev.punctual.launcher.ApiClient;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.TestEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AccessIT extends ServerTests {
    private static final List<String> ROLES = List.of("viewer", "planner", "admin");

    private final String id = territory.substring(territory.indexOf('/') + 1);

    private JsonNode issue(String role, String territoryId) {
        return expect(
                201,
                "POST",
                "keys",
                "{\"name\": \"test\", \"role\": \"" + role + "\", \"territories\": [\"" + territoryId + "\"]}");
    }

    private int status(String secret, String endpoint) {
        String[] parts =
                endpoint.replace("{territory}", id).replace("{id}", "x").split(" /", 2);
        return new ApiClient(root, secret).send(parts[0], parts[1], new byte[0]).statusCode();
    }

    @Test
    void everyEndpointTakesItsRoleAndNothingLess() {
        List<String> here = ROLES.stream()
                .map(role -> issue(role, id).get("secret").asText())
                .toList();
        String elsewhere = issue("admin", "elsewhere").get("secret").asText();
        Set<String> unscoped = Set.of("GET /territories", "GET /me", "GET /maps", "POST /solve", "POST /evaluate");
        List<String> endpoints = new ArrayList<>(OpenApi.endpoints());
        endpoints.removeIf(endpoint -> OpenApi.role(endpoint).isEmpty());
        // Deleting the territory really happens, so that endpoint comes last.
        endpoints.sort(Comparator.comparing("DELETE /territories/{territory}"::equals));

        assertThat(endpoints).hasSizeGreaterThan(50);
        for (String endpoint : endpoints) {
            boolean inScope = endpoint.contains("{territory}") || unscoped.contains(endpoint);
            assertThat(status("", endpoint)).as(endpoint).isEqualTo(401);
            assertThat(status(elsewhere, endpoint) == 403)
                    .as("%s from elsewhere", endpoint)
                    .isEqualTo(!unscoped.contains(endpoint));
            for (String role : ROLES) {
                boolean allowed = inScope && ROLES.indexOf(role) >= ROLES.indexOf(OpenApi.role(endpoint));
                int status = status(here.get(ROLES.indexOf(role)), endpoint);
                assertThat(status)
                        .as("%s as %s", endpoint, role)
                        .isIn(allowed ? List.of(200, 204, 400, 404) : List.of(403));
            }
        }
    }

    @Test
    void aKeyIsStoredHashedSeesOnlyItsTerritoriesAndCanBeRevoked() throws IOException, SQLException {
        JsonNode key = issue("planner", id);
        String secret = key.get("secret").asText();
        ApiClient erp = new ApiClient(root, secret);
        expect(201, "PUT", territory + "-2", "{\"timeZone\": \"UTC\"}");

        assertThat(erp.get("territories").findValuesAsText("id")).containsExactly(id);
        erp.call("POST", territory + "/imports", SMALL);
        erp.call("POST", territory + "/imports?dryRun=true", SMALL);
        assertThat(erp.send("PUT", territory + "/requests/bad", utf8("{}")).statusCode())
                .isEqualTo(400);
        expect(204, "DELETE", "keys/" + key.get("id").asText(), "");
        assertThat(status(secret, "GET /me")).isEqualTo(401);

        JsonNode trail = get("audit?territoryId=" + id);
        assertThat(trail.findValuesAsText("action"))
                .containsExactly("POST /" + territory + "/imports", "PUT /" + territory);
        assertThat(trail.at("/items/0/actor").asText()).contains(key.get("id").asText());
        assertThat(List.of(
                        get("keys").toString(),
                        get("audit").toString(),
                        sql("select string_agg(k::text, '') from api_key k"),
                        Files.readString(Path.of(System.getProperty("test.server.folder"), "log", "server.log"))))
                .noneMatch(text -> text.contains(secret.substring(12)));
    }

    @Test
    void theHostsTokenCountsOnlyIfAllOfItHolds() throws JOSEException {
        Supplier<JWTClaimsSet.Builder> good = () -> new JWTClaimsSet.Builder()
                .subject("dispatch")
                .issuer("host")
                .audience("punctual")
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .claim("groups", List.of("punctual-viewer", "punctual-planner:" + id, "other"));

        assertThat(new ApiClient(root, token(good.get(), TestEnvironment.HOST_KEY)).get("me"))
                .hasToString("{\"name\":\"user dispatch\",\"role\":\"viewer\",\"territories\":{\"" + id
                        + "\":\"planner\"}}");
        assertThat(status(token(good.get().claim("groups", null), TestEnvironment.HOST_KEY), "GET /me"))
                .isEqualTo(403);
        assertThat(List.of(
                        token(good.get().issuer("other"), TestEnvironment.HOST_KEY),
                        token(good.get().audience("other"), TestEnvironment.HOST_KEY),
                        token(good.get().expirationTime(null), TestEnvironment.HOST_KEY),
                        token(
                                good.get()
                                        .expirationTime(Date.from(Instant.now().minusSeconds(600))),
                                TestEnvironment.HOST_KEY),
                        token(good.get(), TestEnvironment.newKey()),
                        new PlainJWT(good.get().build()).serialize()))
                .allMatch(token -> status(token, "GET /me") == 401);
    }

    private static String token(JWTClaimsSet.Builder claims, RSAKey key) throws JOSEException {
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims.build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    @Test
    void theContainersUserCountsButNotFromAnotherSite() {
        ApiClient browser = new ApiClient(root, "");
        Function<String, String> basic =
                password -> "Basic " + Base64.getEncoder().encodeToString(utf8("desk:" + password));
        String right = basic.apply(System.getProperty("test.key"));

        assertThat(Json.parse(browser.send("GET", "me", new byte[0], "Authorization", right)
                        .body()))
                .hasToString("{\"name\":\"user desk\",\"role\":\"planner\"}");
        assertThat(browser.send("GET", "me", new byte[0], "Authorization", basic.apply("wrong"))
                        .statusCode())
                .isEqualTo(401);
        assertThat(browser.send(
                                "POST",
                                territory + "/imports",
                                utf8(SMALL),
                                "Authorization",
                                right,
                                "Origin",
                                "https://other.example")
                        .statusCode())
                .isEqualTo(401);
    }
}
