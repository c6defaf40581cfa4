package dev.punctual.distribution.fit;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** Empirical Bayes for the pace of each member of a group: the member's mean over the group's. */
final class Shrinkage {
    /** Members are taken to differ by at least 5%, so that enough records always tell. */
    private static final double LEAST_BETWEEN_VARIANCE = 0.05 * 0.05;

    private static final int LEAST_FOR_OWN_SHAPE = 50;

    /** Times the root of the count, a gap that chance gives about once in a hundred when the mean is fitted. */
    private static final double REFUTING_GAP = 1.3;

    private final Sample whole;
    private final HyperErlang groupDistribution;
    private final FitOptions options;
    private final double withinVariance;
    private final double betweenVariance;
    private final HyperErlang sharedShape;

    Shrinkage(Sample whole, HyperErlang groupDistribution, Collection<Sample> members, FitOptions options) {
        this.whole = whole;
        this.groupDistribution = groupDistribution;
        this.options = options;
        // One-way analysis of variance with random effects, in units of the group's mean.
        double records = sum(members, Sample::size);
        double mean = sum(members, member -> member.size() * member.mean) / records;
        double unit = Math.max(1e-12, whole.mean * whole.mean);
        double within = records > members.size()
                ? sum(members, member -> (member.size() - 1) * member.sd * member.sd) / (records - members.size())
                : whole.sd * whole.sd;
        double explained = sum(members, member -> member.size() * Math.pow(member.mean - mean, 2));
        double weight = records - sum(members, member -> Math.pow(member.size(), 2)) / records;
        double between = members.size() > 1 ? (explained - (members.size() - 1) * within) / weight : 0;
        withinVariance = within / unit;
        betweenVariance = Math.max(LEAST_BETWEEN_VARIANCE, between / unit);
        sharedShape = between / unit > LEAST_BETWEEN_VARIANCE ? shapeAtEqualPace(members) : groupDistribution;
    }

    private static double sum(Collection<Sample> members, ToDoubleFunction<Sample> term) {
        return members.stream().mapToDouble(term).sum();
    }

    /** The group's own law is wider than any member's, as it holds the differences between them. */
    private HyperErlang shapeAtEqualPace(Collection<Sample> members) {
        double[] levelled = members.stream()
                .flatMapToDouble(member -> {
                    double pace = pace(member);
                    return Arrays.stream(member.values).map(value -> Math.min(Distribution.MAX_MINUTES, value / pace));
                })
                .toArray();
        return Fitter.fit(whole.derived(levelled), options).law();
    }

    /** How far the member's own mean counts against the group's. */
    private double credibility(Sample member) {
        return betweenVariance / (betweenVariance + withinVariance / member.size());
    }

    private double pace(Sample member) {
        return Math.max(0.01, 1 + credibility(member) * (member.mean / whole.mean - 1));
    }

    Fit fit(Sample member) {
        if (whole.isConstant()) {
            return member.describe(groupDistribution, Fit.Method.CONSTANT);
        }
        double credibility = credibility(member);
        double mean = pace(member) * groupDistribution.mean();
        HyperErlang shape = credibility < 0.5 || sharedShape.mean() == 0 ? groupDistribution : sharedShape;
        HyperErlang distribution = shape.times(mean / shape.mean());
        if (!shape.equals(groupDistribution)) {
            // The pace is itself uncertain, and the levelled records were drawn toward their own means.
            distribution = widened(distribution, Math.sqrt(1 + 2 * credibility / member.size()));
        }
        Fit scaled = member.describe(distribution, Fit.Method.SCALED);
        boolean refuted = scaled.largestGap() * Math.sqrt(member.size()) > REFUTING_GAP || member.isConstant();
        return refuted && member.size() >= LEAST_FOR_OWN_SHAPE ? Fitter.fit(member, options) : scaled;
    }

    /** Stretched about its mean, as far as it stays positive. */
    private static HyperErlang widened(HyperErlang distribution, double factor) {
        if (distribution.phases() == 0) {
            return distribution;
        }
        double mean = distribution.mean();
        HyperErlang part = distribution.plus(-distribution.shiftMinutes());
        HyperErlang wider = part.times(Math.min(factor, mean / part.mean()));
        return wider.plus(Math.max(0, mean - wider.mean()));
    }
}
