package dev.punctual.store;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Moments;
import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A duration as it was stated: its type, and its numbers in a fixed order. Stored data depends on that order. */
@Embeddable
@SuppressWarnings("ArrayRecordComponent")
record LawColumns(String type, double[] parameters) {
    static LawColumns of(Distribution law) {
        if (law instanceof Fixed fixed) {
            return of("fixed", fixed.minutes());
        }
        if (law instanceof Moments moments) {
            return of("moments", moments.meanMinutes(), moments.sdMinutes());
        }
        HyperErlang mixture = (HyperErlang) law;
        DoubleStream branches = mixture.branches().stream()
                .flatMapToDouble(
                        branch -> DoubleStream.of(branch.probability(), branch.phases(), branch.ratePerMinute()));
        return of(
                "hyperErlang",
                DoubleStream.concat(DoubleStream.of(mixture.shiftMinutes()), branches)
                        .toArray());
    }

    private static LawColumns of(String type, double... parameters) {
        return new LawColumns(type, parameters);
    }

    Distribution toModel() {
        double[] p = parameters;
        return switch (type) {
            case "fixed" -> new Fixed(p[0]);
            case "moments" -> new Moments(p[0], p[1]);
            case "hyperErlang" -> new HyperErlang(p[0], branches());
            default -> throw new IllegalStateException("A stored duration has the unknown type " + type);
        };
    }

    private List<HyperErlang.Branch> branches() {
        List<HyperErlang.Branch> branches = new ArrayList<>();
        for (int at = 1; at < parameters.length; at += 3) {
            branches.add(new HyperErlang.Branch(parameters[at], (int) parameters[at + 1], parameters[at + 2]));
        }
        return branches;
    }
}
