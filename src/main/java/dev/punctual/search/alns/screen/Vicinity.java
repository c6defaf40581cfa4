package dev.punctual.search.alns.screen;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;

/**
 * The parts of the plan that are worth screening for a request, as a range of gaps on each of some tours. Those are the
 * gaps beside its nearest neighbours, and those of a few random tours. The random tours find what nearness does not,
 * such as a technician who is quick at the job.
 */
public final class Vicinity {
    private static final int NEIGHBOURS = 25;

    /** Random tours are added until they have this many gaps together. */
    private static final int RANDOM_GAPS = 20;

    /** A plan with at most this many requests is always screened whole. */
    private static final int SMALL_PLAN = 60;

    private final Workspace space;
    private final Solution solution;
    private final IntList slots = new IntList();

    /** By slot: the first and the last gap of its range, and the last listing that it was in. */
    private final int[] firstGaps;

    private final int[] lastGaps;
    private final long[] listedIn;
    private long listings;
    private boolean whole;

    public Vicinity(Workspace space) {
        this.space = space;
        solution = space.solution;
        firstGaps = new int[space.problem.shiftCount()];
        lastGaps = new int[firstGaps.length];
        listedIn = new long[firstGaps.length];
    }

    /** Lists all gaps of the tours in this range of slots. */
    public void listAll(int fromSlot, int toSlot) {
        start(fromSlot == 0 && toSlot == solution.slotCount());
        for (int slot = fromSlot; slot < toSlot; slot++) {
            add(slot, 0, Integer.MAX_VALUE);
        }
    }

    /**
     * Lists the gaps near the request. It lists all where nearness says little, or where the search is to overlook
     * nothing.
     */
    public void listNear(IndexedRequest request, int reach) {
        if (!space.drafting
                || !space.climate.placeMatters()
                || solution.requests().size() <= SMALL_PLAN
                || solution.slotCount() == 1) {
            listAll(0, solution.slotCount());
            return;
        }
        start(false);
        int[] neighbours = space.neighbours.of(request.index());
        for (int i = 1, found = 0; i < neighbours.length && found < NEIGHBOURS; i++) {
            int slot = solution.slotOf(neighbours[i]);
            if (slot >= 0 && isOpenTo(request, slot)) {
                int position = solution.positionOf(neighbours[i]);
                add(slot, position - reach, position + 1);
                found++;
            }
        }
        int slot = space.random.nextInt(solution.slotCount());
        for (int tries = Math.min(solution.slotCount(), 2 * RANDOM_GAPS), gaps = 0;
                tries > 0 && gaps < RANDOM_GAPS;
                tries--) {
            slot = slot + 1 == solution.slotCount() ? 0 : slot + 1;
            if (isOpenTo(request, slot)) {
                add(slot, 0, Integer.MAX_VALUE);
                gaps += solution.tour(slot).size() + 1;
            }
        }
        space.costing.addWork(NEIGHBOURS);
    }

    private boolean isOpenTo(IndexedRequest request, int slot) {
        return listedIn[slot] == listings || space.problem.mayServe(solution.tour(slot).shift, request);
    }

    private void start(boolean everything) {
        whole = everything;
        listings++;
        slots.clear();
    }

    private void add(int slot, int first, int last) {
        boolean listed = listedIn[slot] == listings;
        firstGaps[slot] = listed ? Math.min(firstGaps[slot], first) : first;
        lastGaps[slot] = listed ? Math.max(lastGaps[slot], last) : last;
        if (!listed) {
            listedIn[slot] = listings;
            slots.add(slot);
        }
    }

    /** Whether the last listing left nothing out. */
    public boolean isWhole() {
        return whole;
    }

    public IntList slots() {
        return slots;
    }

    /** The first listed gap of a slot that may take a visit. */
    public int firstGap(int slot) {
        return Math.max(firstGaps[slot], solution.tour(slot).shift.firstGap());
    }

    public int lastGap(int slot) {
        return Math.min(lastGaps[slot], solution.tour(slot).size());
    }
}
