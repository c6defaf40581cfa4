package dev.punctual.distribution.fit;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/**
 * Estimates the pace of each member of a group by empirical Bayes, and gives the member a distribution at that pace. A
 * pace is the member's mean duration divided by the group's.
 */
final class Shrinkage {
    /**
     * Members' paces are assumed to differ by at least 5%, so that a member with enough records always gets their own.
     */
    private static final double LEAST_BETWEEN_VARIANCE = 0.05 * 0.05;

    /** A member needs this many records to get a fit of their own. */
    private static final int LEAST_FOR_OWN_SHAPE = 50;

    /**
     * A member's records refute the shared shape if the largest gap, times the square root of their count, exceeds
     * this. Chance does so about once in a hundred when the mean is fitted.
     */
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

    /**
     * Fits the records after dividing each by its member's pace. The group's own distribution is wider than any
     * member's, because it includes the differences between them.
     */
    private HyperErlang shapeAtEqualPace(Collection<Sample> members) {
        double[] levelled = members.stream()
                .flatMapToDouble(member -> {
                    double pace = pace(member);
                    return Arrays.stream(member.values).map(value -> Math.min(Distribution.MAX_MINUTES, value / pace));
                })
                .toArray();
        return Fitter.fit(whole.derived(levelled), options).law();
    }

    /** The weight, from 0 to 1, of the member's own mean against the group's. */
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
            // The distribution is widened because the pace is itself uncertain, and because dividing by the paces drew
            // the records toward their members' means.
            distribution = widened(distribution, Math.sqrt(1 + 2 * credibility / member.size()));
        }
        Fit scaled = member.describe(distribution, Fit.Method.SCALED);
        boolean refuted = scaled.largestGap() * Math.sqrt(member.size()) > REFUTING_GAP || member.isConstant();
        return refuted && member.size() >= LEAST_FOR_OWN_SHAPE ? Fitter.fit(member, options) : scaled;
    }

    /** Stretches a distribution about its mean by the factor, or by less if that would allow negative values. */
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
