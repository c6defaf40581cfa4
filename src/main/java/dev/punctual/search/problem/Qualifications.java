package dev.punctual.search.problem;

import dev.punctual.distribution.Distribution;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Technician;
import dev.punctual.model.VisitDuration;
import dev.punctual.risk.ServiceDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may serve each request, and how long they take.
 *
 * <p>Technicians who have the same skills, and whom no request or service type names, are interchangeable and form one
 * peer group. A technician who is named is a peer group of one. Durations are kept by peer group, which keeps the table
 * small for a large workforce.
 */
public final class Qualifications {
    /** The most entries, over all distinct requests and peer groups, that the table of durations may have. */
    private static final long MAX_ENTRIES = 100_000_000;

    private final Map<String, ServiceType> types = new HashMap<>();
    private final Map<String, Technician> technicians = new HashMap<>();
    private final Map<String, Integer> peerGroups = new HashMap<>();

    /** One technician of each peer group. */
    private final List<Technician> representatives = new ArrayList<>();

    private final Map<Distribution, ServiceDistribution> sharedDistributions = new ConcurrentHashMap<>();
    private final Map<List<Object>, @Nullable ServiceDistribution[]> rows = new HashMap<>();

    /** For a skill in any case, the spellings under which technicians hold it. */
    private final Map<String, Set<String>> skillSpellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final @Nullable Distribution defaultDuration;
    private final boolean robust;
    private boolean anyRandom;

    public Qualifications(Problem problem) {
        defaultDuration = problem.options().defaultDuration();
        robust = problem.options().objective() == Options.Objective.ROBUST;
        Set<String> named = new HashSet<>();
        for (ServiceType type : problem.serviceTypes()) {
            types.put(type.id(), type);
            named.addAll(type.technicianDurations().keySet());
        }
        for (Request request : problem.requests()) {
            named.addAll(request.technicianDurations().keySet());
            named.addAll(request.requiredTechnicians());
            named.addAll(request.preferredTechnicians());
            named.addAll(request.excludedTechnicians());
            named.add(pinnedTechnician(request));
        }
        Map<List<Object>, Integer> peerGroupsByTraits = new HashMap<>();
        for (Technician technician : problem.technicians()) {
            List<Object> traits = List.of(technician.skills(), named.contains(technician.id()) ? technician.id() : "");
            if (peerGroupsByTraits.putIfAbsent(traits, representatives.size()) == null) {
                representatives.add(technician);
            }
            technicians.put(technician.id(), technician);
            technician
                    .skills()
                    .keySet()
                    .forEach(skill -> skillSpellings
                            .computeIfAbsent(skill, any -> new HashSet<>())
                            .add(skill));
            peerGroups.put(technician.id(), Objects.requireNonNull(peerGroupsByTraits.get(traits)));
        }
        checkSize(problem.requests());
    }

    private static String pinnedTechnician(Request request) {
        return request.pin() == null
                ? ""
                : Objects.requireNonNullElse(request.pin().technicianId(), "");
    }

    int peerGroup(String technicianId) {
        return Objects.requireNonNull(peerGroups.get(technicianId));
    }

    /**
     * The request's durations by peer group, with null where a group may not serve it. Requests that differ in nothing
     * that matters here share a row.
     */
    @Nullable
    ServiceDistribution[] distributions(Request request) {
        return rows.computeIfAbsent(traits(request), unused -> row(request));
    }

    /**
     * The request's durations by peer group, with one for this technician's group even if it may not serve the request.
     */
    @Nullable
    ServiceDistribution[] distributionsWith(Request request, String technicianId) {
        @Nullable ServiceDistribution[] row = distributions(request).clone();
        ServiceDistribution distribution = distribution(request, technicianId);
        anyRandom |= distribution.variance() > 0;
        row[peerGroup(technicianId)] = distribution;
        return row;
    }

    private static List<Object> traits(Request request) {
        return List.of(
                Optional.ofNullable(request.serviceType()),
                Optional.ofNullable(request.duration()),
                request.skills(),
                request.requiredTechnicians(),
                request.excludedTechnicians(),
                pinnedTechnician(request),
                request.technicianDurations().isEmpty() ? "" : request.id());
    }

    private void checkSize(List<Request> requests) {
        if ((long) requests.size() * representatives.size() <= MAX_ENTRIES) {
            return;
        }
        long distinct = requests.stream().map(Qualifications::traits).distinct().count();
        if (distinct * representatives.size() > MAX_ENTRIES) {
            throw new InvalidInputException(
                    "requests",
                    distinct + " distinct requests times " + representatives.size()
                            + " distinct technicians is more than " + MAX_ENTRIES
                            + "; give durations by service type, or plan fewer at once");
        }
    }

    private @Nullable ServiceDistribution[] row(Request request) {
        @Nullable ServiceDistribution[] row = new ServiceDistribution[representatives.size()];
        for (int peerGroup = 0; peerGroup < row.length; peerGroup++) {
            String technicianId = representatives.get(peerGroup).id();
            if (missingSkill(request, technicianId) == null && exclusion(request, technicianId) == null) {
                ServiceDistribution distribution = distribution(request, technicianId);
                anyRandom |= distribution.variance() > 0;
                row[peerGroup] = distribution;
            }
        }
        return row;
    }

    double[] preferenceCosts(Request request, double cost) {
        Set<String> preferred = request.preferredTechnicians();
        return preferred.isEmpty()
                ? new double[0]
                : representatives.stream()
                        .mapToDouble(member -> preferred.contains(member.id()) ? 0 : cost)
                        .toArray();
    }

    /** The mean {@link ServiceDistribution#sweepEffort} of the durations that the problem's requests have. */
    public double meanSweepEffort() {
        return rows.values().stream()
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .mapToDouble(ServiceDistribution::sweepEffort)
                .average()
                .orElse(0);
    }

    boolean anyRandom() {
        return anyRandom;
    }

    /**
     * The technician's duration for the request, whether or not they may serve it. A technician without a duration gets
     * a colleague's.
     */
    public ServiceDistribution distribution(Request request, String technicianId) {
        Distribution own = request.technicianDurations().get(technicianId);
        return own != null
                ? compile(own)
                : sharedDistributions.computeIfAbsent(
                        anyDuration(request, technicianId).distribution(), this::compile);
    }

    private ServiceDistribution compile(Distribution duration) {
        return robust ? ServiceDistribution.withWorstCase(duration) : ServiceDistribution.of(duration.toPhaseType());
    }

    /** The duration that {@link #distribution} uses, as it was stated, and where it comes from. */
    public VisitDuration visitDuration(Request request, String technicianId) {
        Choice choice = anyDuration(request, technicianId);
        ServiceDistribution distribution = distribution(request, technicianId);
        return new VisitDuration(
                choice.source(), distribution.mean(), Math.sqrt(distribution.variance()), choice.distribution());
    }

    private Choice anyDuration(Request request, String technicianId) {
        Choice choice = duration(request, technicianId);
        if (choice != null) {
            return choice;
        }
        Map<String, Distribution> colleagues = request.technicianDurations().isEmpty()
                ? Objects.requireNonNull(typeOf(request)).technicianDurations()
                : request.technicianDurations();
        return Objects.requireNonNull(
                duration(request, colleagues.keySet().iterator().next()));
    }

    private @Nullable Choice duration(Request request, String technicianId) {
        Distribution own = request.technicianDurations().get(technicianId);
        if (own != null || request.duration() != null) {
            return Choice.of(VisitDuration.Source.REQUEST, own != null ? own : request.duration());
        }
        ServiceType type = typeOf(request);
        if (!request.hasDuration(type)) {
            return Choice.of(VisitDuration.Source.DEFAULT, defaultDuration);
        }
        if (type == null) {
            return null;
        }
        Distribution personal = type.technicianDurations().get(technicianId);
        return personal != null
                ? new Choice(VisitDuration.Source.TECHNICIAN_AND_TYPE, personal)
                : Choice.of(VisitDuration.Source.TYPE, type.duration());
    }

    private @Nullable ServiceType typeOf(Request request) {
        return request.serviceType() == null ? null : types.get(request.serviceType());
    }

    /** The skills that a request needs, its service type's among them. */
    public Map<String, Integer> neededSkills(Request request) {
        ServiceType type = typeOf(request);
        if (type == null || type.skills().isEmpty()) {
            return request.skills();
        }
        Map<String, Integer> needed = new TreeMap<>(type.skills());
        request.skills().forEach((skill, level) -> needed.merge(skill, level, Math::max));
        return needed;
    }

    /** The first needed skill that the technician lacks or holds at too low a level. */
    public Map.@Nullable Entry<String, Integer> missingSkill(Request request, String technicianId) {
        Map<String, Integer> held =
                Objects.requireNonNull(technicians.get(technicianId)).skills();
        for (Map.Entry<String, Integer> needed : neededSkills(request).entrySet()) {
            if (held.getOrDefault(heldSpelling(needed.getKey()), 0) < needed.getValue()) {
                return needed;
            }
        }
        return null;
    }

    /**
     * Returns what, apart from skills, keeps the technician from the request, or null if nothing does. A pin overrules
     * the lists of technicians.
     */
    public @Nullable Exclusion exclusion(Request request, String technicianId) {
        String pinned = pinnedTechnician(request);
        if (!pinned.isEmpty() && !pinned.equals(technicianId)) {
            return Exclusion.PINNED_TO_ANOTHER;
        }
        if (pinned.isEmpty() && request.excludedTechnicians().contains(technicianId)) {
            return Exclusion.EXCLUDED;
        }
        if (pinned.isEmpty()
                && !request.requiredTechnicians().isEmpty()
                && !request.requiredTechnicians().contains(technicianId)) {
            return Exclusion.NOT_REQUIRED;
        }
        return duration(request, technicianId) != null ? null : Exclusion.NO_DURATION;
    }

    /** A needed skill matches a held one whatever its case, unless technicians hold two that differ only in case. */
    private String heldSpelling(String skill) {
        Set<String> spellings = skillSpellings.getOrDefault(skill, Set.of());
        return spellings.size() == 1 ? spellings.iterator().next() : skill;
    }

    /** The duration that applies to a technician, and where it was stated. */
    private record Choice(VisitDuration.Source source, Distribution distribution) {
        static @Nullable Choice of(VisitDuration.Source source, @Nullable Distribution distribution) {
            return distribution == null ? null : new Choice(source, distribution);
        }
    }

    /** Why a technician with the skills may still not serve a request. */
    public enum Exclusion {
        PINNED_TO_ANOTHER,
        EXCLUDED,
        NOT_REQUIRED,
        NO_DURATION
    }
}
