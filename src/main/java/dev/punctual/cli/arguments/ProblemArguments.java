package dev.punctual.cli.arguments;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Moments;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TrafficCsv;
import dev.punctual.format.Upload;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Scenario;
import dev.punctual.planning.Planner;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelSource;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem, and the flags that bear on solving and evaluating alike. Flags win over the problem's own options. */
public final class ProblemArguments {
    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "A JSON problem; a folder, zip or workbook of tables; or a VRPLIB or TSPTW file.")
    @Nullable
    Path input;

    @Option(names = "--traffic", paramLabel = "FILE", description = "A CSV file of time,factor and optionally day.")
    @Nullable
    Path traffic;

    @Option(
            names = "--travel-weight",
            paramLabel = "W",
            description = "The cost of a minute of driving, against a minute late (default 0.1).")
    @Nullable
    Double travelWeight;

    @Option(
            names = "--duty-weight",
            paramLabel = "W",
            description = "The cost of a minute from leaving to returning (default 0).")
    @Nullable
    Double dutyWeight;

    @Option(
            names = "--max-late-probability",
            paramLabel = "P",
            description = "The highest chance of being late for each visit and shift end; 1 is no limit (default 0.5).")
    @Nullable
    Double maxLateProbability;

    @Option(
            names = "--max-overtime-probability",
            paramLabel = "P",
            description = "The highest chance that a shift ends late (default: as --max-late-probability).")
    @Nullable
    Double maxOvertimeProbability;

    @Option(
            names = "--max-failure-probability",
            paramLabel = "P",
            description = "The highest chance that anything on a route is late (default 1).")
    @Nullable
    Double maxFailureProbability;

    @Option(
            names = "--evaluator",
            paramLabel = "NAME",
            completionCandidates = Evaluators.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String evaluator;

    @Option(names = "--step-minutes", paramLabel = "M", description = "The step of the discrete evaluator (default 1).")
    @Nullable
    Double stepMinutes;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "How many days the simulation evaluator simulates (default 2000).")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search and of simulation (default 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--default-duration",
            paramLabel = "MEAN[,SD]",
            split = ",",
            hideParamSyntax = true,
            description = "Minutes for requests that have no duration and no history.")
    List<Double> defaultDuration = List.of();

    @Mixin
    public RoadArguments roads = new RoadArguments();

    @Mixin
    ObjectiveArguments objective = new ObjectiveArguments();

    @Mixin
    FileArguments files = new FileArguments();

    @Mixin
    MeaningArguments meanings = new MeaningArguments();

    @Mixin
    PlaceArguments places = new PlaceArguments();

    @Mixin
    RosterArguments rosters = new RosterArguments();

    private @Nullable Upload upload;

    private final List<String> warnings = new ArrayList<>();

    /** Adds to a plan what was passed over, assumed or left out in reading its problem. */
    public Plan annotate(Plan plan) {
        return Objects.requireNonNull(upload).annotate(plan).plusWarnings(warnings);
    }

    /**
     * Reads the problem and applies these flags and the command's own. Throws if any of the command's inputs was
     * refused.
     */
    public Problem read(CommandInputs inputs, Options.Builder flags) {
        flags.defaultDuration(
                defaultDuration.isEmpty() ? null : inputs.flag("--default-duration", this::defaultDistribution));
        objective.addTo(flags, inputs);
        Options options = Objects.requireNonNullElse(inputs.flags(() -> checked(flags)), Options.NONE);
        FileOptions reading = meanings.addTo(files.options(inputs), inputs);
        UnaryOperator<Upload> completer = places.completer(inputs, roads.osm, roads.cache);
        List<LocalDate> rosterDays = rosters.days(inputs);
        Problem stated = inputs.file(input, path -> {
            upload = completer.apply(ProblemFiles.read(path, reading));
            return upload.toProblem(options, rosterDays);
        });
        TrafficProfile profile = inputs.file(traffic, path -> TrafficCsv.read(ProblemFiles.bytes(path)));
        TravelSource source = roads.source(inputs);
        List<Scenario> scenarios = objective.scenarios(inputs, reading, warnings);
        Problem problem = scenarios == null
                ? inputs.require(stated)
                : inputs.require(stated).withScenarios(scenarios);
        Travel travel = source == null ? problem.travel() : problem.travel().withSource(source);
        return problem.withTravel(profile == null ? travel : travel.withTraffic(profile));
    }

    private Distribution defaultDistribution() {
        if (defaultDuration.size() > 2) {
            throw new InvalidInputException("", "must be a mean, or a mean and a deviation such as 60,20");
        }
        return new Moments(defaultDuration.get(0), defaultDuration.size() == 1 ? 0 : defaultDuration.get(1));
    }

    private Options checked(Options.Builder flags) {
        Options options = flags.travelWeight(travelWeight)
                .dutyWeight(dutyWeight)
                .maxLateProbability(maxLateProbability)
                .maxOvertimeProbability(maxOvertimeProbability)
                .maxFailureProbability(maxFailureProbability)
                .evaluator(evaluator)
                .stepMinutes(stepMinutes)
                .samples(samples)
                .seed(seed)
                .build();
        Planner.check(options);
        return options;
    }

    /** The names that the help lists. */
    static final class Evaluators implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Planner.evaluatorNames().iterator();
        }
    }
}
