package dev.punctual.rest.access;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.store.access.ApiKey;
import dev.punctual.store.access.Role;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Who is calling, and what they may do.
 *
 * @param name the caller's name in the audit trail
 * @param everywhere the role that the caller has in all territories and outside them, if any
 */
public record Caller(String name, @Nullable Role everywhere, Map<String, Role> byTerritory) {
    static final String ATTRIBUTE = Caller.class.getName();

    public static Caller of(HttpServletRequest request) {
        return (Caller) Objects.requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    static Caller of(ApiKey key) {
        String name = "key " + key.name() + " (" + key.id() + ")";
        List<String> territoryIds = key.territoryIds();
        return territoryIds == null
                ? new Caller(name, key.role(), Map.of())
                : new Caller(
                        name,
                        null,
                        territoryIds.stream().distinct().collect(Collectors.toMap(id -> id, id -> key.role())));
    }

    /**
     * Derives a caller's roles from the host platform's groups. The group {@code punctual-planner} gives that role
     * everywhere, and {@code punctual-planner:north} gives it in one territory.
     */
    static Caller ofGroups(String user, Predicate<String> isInGroup, Collection<String> territoryIds) {
        Role everywhere = null;
        Map<String, Role> byTerritory = new TreeMap<>();
        for (Role role : Role.values()) {
            String group = "punctual-" + JsonBuilder.code(role);
            everywhere = isInGroup.test(group) ? role : everywhere;
            territoryIds.stream()
                    .filter(id -> isInGroup.test(group + ":" + id))
                    .forEach(id -> byTerritory.put(id, role));
        }
        return new Caller("user " + user.replaceAll("\\p{Cc}", "?"), everywhere, byTerritory);
    }

    boolean hasEverywhere(Role needed) {
        return includes(everywhere, needed);
    }

    public boolean hasIn(String territoryId, Role needed) {
        return hasEverywhere(needed) || includes(byTerritory.get(territoryId), needed);
    }

    boolean hasSomewhere(Role needed) {
        return hasEverywhere(needed) || byTerritory.values().stream().anyMatch(held -> includes(held, needed));
    }

    private static boolean includes(@Nullable Role held, Role needed) {
        return held != null && held.compareTo(needed) >= 0;
    }
}
