package dev.punctual.search.alns.screen;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.alns.insertion.PreferenceInsertion;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a request can go. Every gap first gets a quick figure from the {@link Screen}. The most promising gap is
 * then costed more accurately and put back in the heap, until the most promising figure is the {@link Workspace#cost}
 * of a whole route.
 */
public final class PlacementFinder {
    /**
     * About one gap in this many is skipped at random (a blink), so that repeating an insertion does not always repeat
     * its result.
     */
    private static final int BLINK_ONE_IN = 100;

    /** With drafts, the search for a placement settles for the best of this many gaps. */
    private static final int MOST_DRAFTS = 4;

    /** With drafts, a gap is passed over if its figure exceeds the best by this share of that and of a visit's cost. */
    private static final double SCREEN_ERROR = 0.3;

    /** With up to this many requests unassigned, one that fits nowhere near is offered the whole plan. */
    private static final int FEW_UNASSIGNED = 10;

    private final Workspace space;
    private final Solution solution;
    private final RouteCosting costing;
    private final Vicinity vicinity;
    private final CandidateHeap candidates = new CandidateHeap();
    /** For each kind of shift, the last scan that met an empty shift of that kind. A scan tries only one of them. */
    private final long[] emptySeen;

    private long scans;
    private boolean narrowed;

    /** How many more drafts the last scan may ask for. */
    private int draftsLeft;

    private long gapsToBlink = Long.MAX_VALUE;

    public PlacementFinder(Workspace space) {
        this.space = space;
        solution = space.solution;
        costing = space.costing;
        vicinity = new Vicinity(space);
        emptySeen = new long[space.problem.shiftCount()];
    }

    public void startBlinking() {
        gapsToBlink = 1;
    }

    /** The cheapest placement in the request's {@link Vicinity} that adds at most the cutoff. */
    public @Nullable Placement best(IndexedRequest request, double cutoff) {
        vicinity.listNear(request, 0);
        Placement best = bestListed(request, cutoff);
        if (best == null
                && cutoff == Double.POSITIVE_INFINITY
                && !vicinity.isWhole()
                && solution.unassigned().size() <= FEW_UNASSIGNED) {
            vicinity.listAll(0, solution.slotCount());
            return bestListed(request, cutoff);
        }
        return best;
    }

    private @Nullable Placement bestListed(IndexedRequest request, double cutoff) {
        scan(request, cutoff, true, null);
        draftsLeft = space.drafting && costing.isRandom() ? MOST_DRAFTS : draftsLeft;
        Placement best = next(request, cutoff, -1);
        // With an exact screen the scan kept only gaps that beat all earlier ones. Those may all break a rule that the
        // screen does not see, so scan again and keep every gap.
        if (best == null && narrowed) {
            scan(request, cutoff, false, null);
            best = next(request, cutoff, -1);
        }
        return best;
    }

    /** Readies {@link #next} to list the placements in these slots, cheapest first. */
    public void list(IndexedRequest request, int fromSlot, int toSlot, double cutoff) {
        vicinity.listAll(fromSlot, toSlot);
        scan(request, cutoff, false, null);
    }

    /** Readies {@link #next} to list the placements in the request's {@link Vicinity}, cheapest first. */
    public void listNear(IndexedRequest request, double cutoff) {
        vicinity.listNear(request, 0);
        scan(request, cutoff, false, null);
    }

    /** The most preferred placement in the request's {@link Vicinity} that adds at most the cutoff. */
    public @Nullable Placement first(IndexedRequest request, double cutoff, PreferenceInsertion preference) {
        vicinity.listNear(request, 0);
        scan(request, cutoff, false, preference);
        while (candidates.take() && !space.mustStop()) {
            Tour tour = solution.tour(candidates.slot);
            double cost = space.cost(tour, tour.splice(candidates.gap, candidates.gap, request.index()), cutoff);
            if (cost - tour.cost <= cutoff && cost != RouteCosting.INFEASIBLE) {
                return new Placement(candidates.slot, candidates.gap, cost, cost - tour.cost);
            }
        }
        return null;
    }

    private void scan(
            IndexedRequest request, double cutoff, boolean mayNarrow, @Nullable PreferenceInsertion preference) {
        candidates.clear();
        scans++;
        narrowed = false;
        draftsLeft = Integer.MAX_VALUE;

        Screen screen = space.screen;
        double bar = cutoff;
        int checks = vicinity.slots().size();
        for (int i = 0; i < vicinity.slots().size(); i++) {
            int slot = vicinity.slots().get(i);
            Tour tour = solution.tour(slot);
            IndexedShift shift = tour.shift;
            ServiceDistribution distribution = request.distribution(shift);
            if (distribution == null || !tour.hasRoomFor(request, null) || (tour.size() == 0 && seenEmpty(shift))) {
                continue;
            }
            WindowSet.Span span = request.windows().spanFor(shift);
            if (!space.problem.inReach(shift, request, span)) {
                continue;
            }
            double entry = tour.entryCost(request);
            int last = vicinity.lastGap(slot);
            int first = screen.firstGap(tour, vicinity.firstGap(slot), last, span.opens() + distribution.mean());
            for (int gap = first; gap <= last && !screen.isTooLate(tour, gap, span); gap++) {
                checks++;
                double change = entry + screen.change(tour, gap, gap, request, distribution, span, bar - entry);
                if (change > bar
                        || change == RouteCosting.INFEASIBLE
                        || blinks()
                        || (request.isLinked() && !space.precedence.allows(request, slot, gap))) {
                    continue;
                }
                double key = preference == null ? change : preference.rank(space.problem, tour, gap, request);
                if (key != Double.POSITIVE_INFINITY) {
                    candidates.add(key, slot, gap, CandidateHeap.SCREENED);
                }
                if (mayNarrow && screen.isExactFor(tour)) {
                    bar = change;
                    narrowed = true;
                } else if (mayNarrow && space.drafting && costing.isRandom()) {
                    bar = Math.min(bar, change + SCREEN_ERROR * (Math.abs(change) + space.climate.visitCost()));
                }
            }
        }
        costing.addWork(checks * screen.workPerCheck());
    }

    private boolean seenEmpty(IndexedShift shift) {
        boolean seen = emptySeen[shift.kind()] == scans;
        emptySeen[shift.kind()] = scans;
        return seen;
    }

    private boolean blinks() {
        if (--gapsToBlink > 0) {
            return false;
        }
        gapsToBlink = 1L + space.random.nextInt(2 * BLINK_ONE_IN);
        return true;
    }

    /**
     * Returns the next cheapest placement of the last scan that is not in {@code exceptSlot}, or null if none is left.
     */
    public @Nullable Placement next(IndexedRequest request, double cutoff, int exceptSlot) {
        while (candidates.take()) {
            int slot = candidates.slot;
            int gap = candidates.gap;
            if (slot == exceptSlot) {
                continue;
            }
            Tour tour = solution.tour(slot);
            if (candidates.level == CandidateHeap.COSTED || (space.drafting && isExact(tour))) {
                return new Placement(slot, gap, tour.cost + candidates.key, candidates.key);
            }
            if (draftsLeft-- <= 0) {
                continue;
            }
            int[] visits = tour.splice(gap, gap, request.index());
            boolean estimate = candidates.level == CandidateHeap.SCREENED && costing.isRandom() && !space.drafting;
            if (!estimate && space.mustStop()) {
                return null;
            }
            double cost = estimate
                    ? costing.estimate(tour.shift, visits, tour.cost + cutoff)
                    : space.cost(tour, visits, cutoff);
            double change = cost - tour.cost;
            if (change > cutoff || cost == RouteCosting.INFEASIBLE) {
                continue;
            }
            // A true cost that is no higher than the next candidate's figure, apart from rounding, is the best.
            if (!estimate && change <= candidates.nextKey() + 1e-9) {
                return new Placement(slot, gap, cost, change);
            }
            candidates.add(
                    estimate ? Math.max(change, candidates.key) : change,
                    slot,
                    gap,
                    estimate ? CandidateHeap.ESTIMATED : CandidateHeap.COSTED);
        }
        return null;
    }

    private boolean isExact(Tour tour) {
        return space.screen.isExactFor(tour) && space.problem.hasSingleWindows();
    }
}
