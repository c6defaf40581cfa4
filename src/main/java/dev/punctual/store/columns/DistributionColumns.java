package dev.punctual.store.columns;

import dev.punctual.distribution.Burr;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Gamma;
import dev.punctual.distribution.GeneralPhaseType;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Lognormal;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.distribution.Weibull;
import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A distribution as two columns: its type, and its parameters in a fixed order. Stored data depends on that order. */
@Embeddable
@SuppressWarnings("ArrayRecordComponent")
public record DistributionColumns(String type, double[] parameters) {
    private static final List<Form<?>> FORMS = List.of(
            new Form<>("fixed", Fixed.class, distribution -> row(distribution.minutes()), p -> new Fixed(p[0])),
            new Form<>(
                    "moments",
                    Moments.class,
                    distribution -> row(distribution.meanMinutes(), distribution.sdMinutes()),
                    p -> new Moments(p[0], p[1])),
            new Form<>(
                    "gamma",
                    Gamma.class,
                    distribution -> row(distribution.shape(), distribution.scaleMinutes()),
                    p -> new Gamma(p[0], p[1])),
            new Form<>(
                    "lognormal",
                    Lognormal.class,
                    distribution -> row(distribution.meanMinutes(), distribution.sdMinutes()),
                    p -> new Lognormal(p[0], p[1])),
            new Form<>(
                    "weibull",
                    Weibull.class,
                    distribution -> row(distribution.shape(), distribution.scaleMinutes()),
                    p -> new Weibull(p[0], p[1])),
            new Form<>(
                    "burr",
                    Burr.class,
                    distribution -> row(distribution.c(), distribution.k(), distribution.scaleMinutes()),
                    p -> new Burr(p[0], p[1], p[2])),
            new Form<>(
                    "threePoint",
                    ThreePoint.class,
                    distribution ->
                            row(distribution.minMinutes(), distribution.likelyMinutes(), distribution.maxMinutes()),
                    p -> new ThreePoint(p[0], p[1], p[2])),
            new Form<>(
                    "hyperErlang", HyperErlang.class, DistributionColumns::flatten, DistributionColumns::hyperErlang),
            new Form<>(
                    "phaseType", GeneralPhaseType.class, DistributionColumns::flatten, DistributionColumns::phaseType));

    public static DistributionColumns of(Distribution distribution) {
        return form(form -> form.kind().isInstance(distribution)).write(distribution);
    }

    public Distribution toModel() {
        return form(form -> form.type().equals(type)).reader().apply(parameters);
    }

    private static Form<?> form(Predicate<Form<?>> wanted) {
        for (Form<?> form : FORMS) {
            if (wanted.test(form)) {
                return form;
            }
        }
        throw new IllegalStateException("A duration is of a form that this version cannot store or read");
    }

    private static double[] row(double... numbers) {
        return numbers;
    }

    /** Lists the shift, and then each branch's probability, phases and rate. */
    private static double[] flatten(HyperErlang distribution) {
        return join(
                row(distribution.shiftMinutes()),
                distribution.branches().stream()
                        .map(branch -> row(branch.probability(), branch.phases(), branch.ratePerMinute())));
    }

    private static HyperErlang hyperErlang(double[] p) {
        List<HyperErlang.Branch> branches = new ArrayList<>();
        for (int at = 1; at < p.length; at += 3) {
            branches.add(new HyperErlang.Branch(p[at], (int) p[at + 1], p[at + 2]));
        }
        return new HyperErlang(p[0], branches);
    }

    /** Lists the shift, the number of phases, the initial probabilities, and then the generator row by row. */
    private static double[] flatten(GeneralPhaseType distribution) {
        return join(
                row(distribution.shiftMinutes(), distribution.initial().length),
                Stream.concat(Stream.of(distribution.initial()), Arrays.stream(distribution.generator())));
    }

    private static GeneralPhaseType phaseType(double[] p) {
        int phases = (int) p[1];
        IntFunction<double[]> row = index -> Arrays.copyOfRange(p, 2 + index * phases, 2 + (index + 1) * phases);
        return new GeneralPhaseType(
                p[0],
                row.apply(0),
                IntStream.rangeClosed(1, phases).mapToObj(row).toArray(double[][]::new));
    }

    private static double[] join(double[] first, Stream<double[]> rest) {
        return Stream.concat(Stream.of(first), rest)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** How one type of distribution is turned into its parameters and back. */
    private record Form<T extends Distribution>(
            String type, Class<T> kind, Function<T, double[]> writer, Function<double[], T> reader) {
        DistributionColumns write(Distribution distribution) {
            return new DistributionColumns(type, writer.apply(kind.cast(distribution)));
        }
    }
}
