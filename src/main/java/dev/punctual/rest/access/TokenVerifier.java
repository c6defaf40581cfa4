package dev.punctual.rest.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.File;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.text.ParseException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/** Checks the host platform's JSON Web Tokens: the signature, the issuer, the audience and the expiry. */
final class TokenVerifier {
    private static final Logger LOG = System.getLogger(TokenVerifier.class.getName());

    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    private final String groupsClaim;

    /**
     * Sets up the verifier.
     *
     * @param keys the URL or the file of a JWK set
     */
    TokenVerifier(String keys, Config config) {
        // Only public-key algorithms, so that a public key can never serve as a shared secret.
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, source(keys)));
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                required(config, "audience"),
                new JWTClaimsSet.Builder().issuer(required(config, "issuer")).build(),
                Set.of("sub", "exp")));
        groupsClaim = config.getOptionalValue("punctual.jwt.groups.claim", String.class)
                .orElse("groups");
    }

    private static String required(Config config, String name) {
        return config.getOptionalValue("punctual.jwt." + name, String.class)
                .orElseThrow(() -> new IllegalStateException(
                        "PUNCTUAL_JWT_KEYS needs PUNCTUAL_JWT_" + name.toUpperCase(Locale.ROOT) + " too"));
    }

    private static JWKSource<SecurityContext> source(String keys) {
        try {
            // Refreshing keys ahead of time is off, because it would start a thread of its own.
            // The retriever waits 5 seconds to connect and 5 to read, and takes at most 1 MiB.
            return keys.matches("https?://.*")
                    ? JWKSourceBuilder.create(
                                    URI.create(keys).toURL(), new DefaultResourceRetriever(5000, 5000, 1 << 20))
                            .refreshAheadCache(false)
                            .outageTolerant(true)
                            .build()
                    : new ImmutableJWKSet<>(JWKSet.load(new File(keys)));
        } catch (IOException | ParseException | IllegalArgumentException unreadable) {
            throw new IllegalStateException("PUNCTUAL_JWT_KEYS must be the URL or file of a JWK set", unreadable);
        }
    }

    Optional<Caller> identify(String token) {
        try {
            JWTClaimsSet claims = processor.process(token, null);
            Set<String> groups = groups(claims);
            List<String> territoryIds = groups.stream()
                    .map(group -> group.substring(group.indexOf(':') + 1))
                    .toList();
            return Optional.of(Caller.ofGroups(String.valueOf(claims.getSubject()), groups::contains, territoryIds));
        } catch (JOSEException noKeys) {
            LOG.log(Level.WARNING, "A token could not be checked: {0}", noKeys.getMessage());
            return Optional.empty();
        } catch (ParseException | BadJOSEException | RuntimeException invalid) {
            return Optional.empty();
        }
    }

    /** The groups in a token. The claim's name may be a path, such as Keycloak's {@code realm_access.roles}. */
    private Set<String> groups(JWTClaimsSet claims) {
        Object value = claims.getClaims();
        for (String name : claims.getClaims().containsKey(groupsClaim)
                ? new String[] {groupsClaim}
                : groupsClaim.split("\\.", 0)) {
            value = value instanceof Map<?, ?> object ? object.get(name) : null;
        }
        Stream<?> names = value instanceof List<?> list
                ? list.stream()
                : Arrays.stream(Objects.toString(value, "").split(" ", 0));
        return names.map(String::valueOf).collect(Collectors.toSet());
    }
}
