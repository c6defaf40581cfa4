package dev.punctual.distribution.fit;

import dev.punctual.annotation.PublicApi;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The distribution of a group's records, such as all jobs of one type, and a distribution for each member, such as each
 * technician.
 *
 * <p>A member's distribution is the group's shape at the member's own pace. That pace is drawn toward the group's, the
 * more so the fewer records the member has and the less the members differ. A member whose many records refute the
 * shape gets a fit of their own.
 */
@PublicApi
public record GroupFit(Fit group, Map<String, Fit> members) {
    public GroupFit {
        members = Collections.unmodifiableMap(new TreeMap<>(members));
    }

    /**
     * Fits the group and each of its members. Unattributed records belong to no known member, and count only for the
     * group.
     */
    public static GroupFit of(Map<String, double[]> minutesByMember, double[] unattributed, FitOptions options) {
        double[] all = Stream.concat(minutesByMember.values().stream(), Stream.of(unattributed))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Sample whole = Sample.of(all, options.maxMinutes());
        Fit group = Fitter.fit(whole, options);
        Map<String, Sample> parts = new TreeMap<>();
        minutesByMember.forEach((member, minutes) -> parts.put(member, whole.part(minutes)));
        parts.values().removeIf(part -> part.size() == 0);
        Map<String, Fit> members = new TreeMap<>();
        if (!parts.isEmpty()) {
            Shrinkage shrinkage = new Shrinkage(whole, group.law(), parts.values(), options);
            parts.forEach((member, part) -> members.put(member, shrinkage.fit(part)));
        }
        return new GroupFit(group, members);
    }
}
