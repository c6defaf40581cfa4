package dev.punctual.search.problem;

import dev.punctual.model.Problem;
import dev.punctual.model.Scenario;
import dev.punctual.model.Shift;
import dev.punctual.risk.Criterion;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.objective.CriterionFactory;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.prior.PriorPlace;
import dev.punctual.search.prior.PriorPlan;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.TravelTimes;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} prepared for the search: requests, shifts and places are array indices, and times are minutes on a
 * {@link Timeline}.
 *
 * <p>The planner builds one for each run, once any road source has been resolved, and with a {@link PriorPlan} if the
 * run continues an earlier plan. The constructor works out who may serve what, converts the durations, and sets up the
 * travel times and the objective. After that the search only reads it, and all threads share it. A search returns
 * routes as arrays of request indices, and {@code source()} leads from each indexed record back to the model's.
 */
public final class IndexedProblem {
    /**
     * The minutes past its shift's end that a route may wait for a window to open, when overtime is not
     * limited.
     */
    private static final double LONGEST_WAIT_PAST_SHIFT = 720;

    /** Anchors the timeline of a problem without shifts. */
    private static final Instant ANY_DAY = Instant.parse("2000-01-01T00:00:00Z");

    private final Problem source;
    private final List<Shift> wholeShifts;
    private final PriorPlan prior;
    private final Objective objective;
    private final Timeline timeline;
    private final Qualifications qualifications;
    private final List<String> loadKinds;
    private final IndexedShift[] shifts;
    private final IndexedRequest[] requests;
    private final TravelTimes travel;
    private final List<ServiceDistribution> spreads;
    private final @Nullable Criterion criterion;
    private final boolean random;
    private final boolean singleWindows;
    private final boolean assignmentCosts;

    public IndexedProblem(Problem problem) {
        this(problem, PriorPlan.NONE);
    }

    public IndexedProblem(Problem problem, PriorPlan prior) {
        this(problem, prior, problem.shifts());
    }

    /**
     * Indexes a problem whose shifts are what the clock and outages have left of longer ones.
     *
     * @param wholeShifts the shifts as they were given, including any of which nothing is left
     */
    public IndexedProblem(Problem problem, PriorPlan prior, List<Shift> wholeShifts) {
        source = problem;
        this.wholeShifts = wholeShifts;
        this.prior = prior;
        objective = Objective.of(problem.options());
        timeline = Timeline.spanning(
                problem.timeZone(),
                problem.shifts().stream()
                        .map(Shift::start)
                        .min(Comparator.naturalOrder())
                        .orElse(ANY_DAY),
                problem.shifts().stream()
                        .map(Shift::end)
                        .max(Comparator.naturalOrder())
                        .orElse(ANY_DAY));
        qualifications = new Qualifications(problem);
        loadKinds = problem.requests().stream()
                .flatMap(request -> request.demand().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Indexer indexer = new Indexer(problem, timeline, qualifications, loadKinds, objective, prior);
        shifts = indexer.shifts();
        requests = indexer.requests();
        assignmentCosts = Arrays.stream(requests).anyMatch(IndexedRequest::hasAssignmentCosts);
        singleWindows =
                Arrays.stream(requests).allMatch(request -> request.windows().isSingle());
        CriterionFactory.training(problem).stream().flatMap(Scenario::places).forEach(indexer::place);
        travel = new TravelTimes(problem.travel(), indexer.locations(), timeline);
        spreads = travel.spreads().stream().map(ServiceDistribution::ofSpread).toList();
        criterion = CriterionFactory.of(problem, travel, timeline, indexer::place);
        random = criterion != null
                || qualifications.anyRandom()
                || spreads.stream().anyMatch(spread -> spread.variance() > 0);
    }

    private IndexedProblem(IndexedProblem other, Objective objective) {
        this.objective = objective;
        source = other.source;
        wholeShifts = other.wholeShifts;
        prior = other.prior;
        timeline = other.timeline;
        qualifications = other.qualifications;
        loadKinds = other.loadKinds;
        shifts = other.shifts;
        requests = other.requests;
        travel = other.travel;
        spreads = other.spreads;
        criterion = other.criterion;
        random = other.random;
        assignmentCosts = other.assignmentCosts;
        singleWindows = other.singleWindows;
    }

    /** Returns the same problem with a price on each minute of driving and on a job. */
    public IndexedProblem withWorkWeight(double weight) {
        return new IndexedProblem(this, objective.withWorkWeight(weight));
    }

    /** Whether durations are random, and no criterion stands in for the expected lateness. */
    public boolean pricesExpectedLateness() {
        return isRandom() && criterion() == null;
    }

    /** Whether the request's technician rules and windows leave it any chance on this shift. */
    public boolean mayServe(IndexedShift shift, IndexedRequest request) {
        return request.distribution(shift) != null
                && inReach(shift, request, request.windows().spanFor(shift));
    }

    public boolean inReach(IndexedShift shift, IndexedRequest request, WindowSet.Span span) {
        return shift.start() >= request.firstShiftStart()
                && shift.start() <= request.lastShiftStart()
                && (span.closes() >= shift.start() || request.limit() >= 1)
                && span.opens() <= shift.end() + (objective.maxOvertimeProbability() < 1 ? 0 : LONGEST_WAIT_PAST_SHIFT);
    }

    /**
     * Whether a route has only visits that the prior plan gave this shift, in the same order. No limit rules out such a
     * route.
     */
    public boolean keepsPriorOrder(IndexedShift shift, int[] visits) {
        for (int i = 0; i < visits.length; i++) {
            PriorPlace priorPlace = requests[visits[i]].priorPlace();
            if (priorPlace.shift() != shift.index()
                    || (i > 0
                            && priorPlace.position()
                                    < requests[visits[i - 1]].priorPlace().position())) {
                return false;
            }
        }
        return true;
    }

    /** The request's duration on this shift. A dispatcher's own plan may break the rules, and must still get one. */
    public ServiceDistribution duration(IndexedShift shift, IndexedRequest request) {
        ServiceDistribution distribution = request.distribution(shift);
        return distribution != null
                ? distribution
                : qualifications.distribution(request.source(), shift.source().technicianId());
    }

    /** The distribution of a drive as a multiple of its mean. */
    public ServiceDistribution spread(int from, int to) {
        int number = spreads.isEmpty() ? -1 : travel.spread(from, to);
        return number < 0 ? ServiceDistribution.ONE : spreads.get(number);
    }

    public Itinerary newItinerary() {
        return new Itinerary(travel, spreads);
    }

    /** The criterion that prices routes, or null when they are priced by expected lateness. */
    public @Nullable Criterion criterion() {
        return criterion;
    }

    /** Creates an evaluator for one thread: the criterion's if there is a criterion, and otherwise the named one. */
    public RouteEvaluator newEvaluator(String name) {
        return criterion != null ? criterion.newEvaluator() : Evaluators.named(name, source.options());
    }

    public boolean isRandom() {
        return random;
    }

    /** Whether no request has a choice of windows. */
    public boolean hasSingleWindows() {
        return singleWindows;
    }

    /** Whether any request costs more on one shift than on another, apart from its times. */
    public boolean hasAssignmentCosts() {
        return assignmentCosts;
    }

    public boolean hasRiskLimits() {
        return objective.maxLateProbability() < 1
                || objective.maxOvertimeProbability() < 1
                || objective.maxFailureProbability() < 1
                || Arrays.stream(requests).anyMatch(request -> request.limit() < 1);
    }

    /** Whether nothing is random and no lateness is allowed, as in the classic routing problems. */
    public boolean hasCertainHardWindows() {
        return !isRandom()
                && (objective.maxFailureProbability() < 1
                        || (objective.maxLateProbability() < 1
                                && objective.maxOvertimeProbability() < 1
                                && Arrays.stream(requests).allMatch(request -> request.limit() < 1)));
    }

    public Problem source() {
        return source;
    }

    /** The shifts as they were given, before the clock or an outage shortened them. The search does not read them. */
    public List<Shift> wholeShifts() {
        return wholeShifts;
    }

    public PriorPlan prior() {
        return prior;
    }

    public Objective objective() {
        return objective;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Qualifications qualifications() {
        return qualifications;
    }

    public List<String> loadKinds() {
        return loadKinds;
    }

    public TravelTimes travel() {
        return travel;
    }

    public int shiftCount() {
        return shifts.length;
    }

    public IndexedShift shift(int index) {
        return shifts[index];
    }

    public int requestCount() {
        return requests.length;
    }

    public IndexedRequest request(int index) {
        return requests[index];
    }
}
