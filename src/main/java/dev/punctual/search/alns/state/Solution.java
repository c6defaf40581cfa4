package dev.punctual.search.alns.state;

import dev.punctual.search.problem.IndexedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The plan, or the part of a plan, that one thread is changing. Each tour lies in a numbered slot.
 *
 * <p>Every {@link Workspace} has one solution. At the start of an epoch, {@link #load} fills it from a
 * {@link PlanSnapshot}. A move then replaces tours, and the solution remembers the old ones until the search calls
 * either {@link #keep} or {@link #undo}. {@link #snapshot} returns the result, which is safe to hand to another thread.
 */
public final class Solution {
    /** The slot number of a request that belongs to this part but is on no tour. */
    public static final int UNPLACED = -1;

    /** The slot number of a request that belongs to another part. */
    static final int ELSEWHERE = -2;

    private final IndexedProblem problem;
    private final int[] slots;
    private final int[] positions;
    private Tour[] tours = {};
    private final IntList requests = new IntList();
    /** The requests that were on no tour after the last move that was kept. */
    private final IntList unassigned = new IntList();

    /** Each request's index in {@link #unassigned}, or -1. */
    private final int[] unassignedAt;

    private long lost;
    private double cost;

    private final IntList changedSlots = new IntList();
    private final List<Tour> oldTours = new ArrayList<>();
    private double oldCost;

    Solution(IndexedProblem problem) {
        this.problem = problem;
        slots = new int[problem.requestCount()];
        positions = new int[slots.length];
        unassignedAt = new int[slots.length];
        Arrays.fill(slots, ELSEWHERE);
    }

    public void load(PlanSnapshot part) {
        for (int i = 0; i < requests.size(); i++) {
            slots[requests.get(i)] = ELSEWHERE;
        }
        requests.clear();
        unassigned.clear();
        tours = part.tours().toArray(Tour[]::new);
        for (int slot = 0; slot < tours.length; slot++) {
            index(slot);
            for (int request : tours[slot].visits) {
                requests.add(request);
                unassignedAt[request] = -1;
            }
        }
        for (int request : part.unassigned()) {
            slots[request] = UNPLACED;
            requests.add(request);
            leaveOut(request);
        }
        lost = part.lost();
        cost = part.cost();
        forgetChanges();
    }

    public PlanSnapshot snapshot() {
        return new PlanSnapshot(
                Arrays.asList(tours.clone()),
                Arrays.stream(unassigned.toArray()).boxed().toList(),
                lost,
                cost);
    }

    /** Replaces the tour in a slot. Visits of the old tour that are now on no tour become unplaced. */
    void set(int slot, Tour tour) {
        if (!changedSlots.contains(slot)) {
            changedSlots.add(slot);
            oldTours.add(tours[slot]);
        }
        cost += tour.cost - tours[slot].cost;
        put(slot, tour);
    }

    /** The tour that the move found in the changed slot with this number. */
    Tour oldTour(int number) {
        return oldTours.get(number);
    }

    /** Corrects the cost of a tour that the move has made. */
    void reprice(Tour tour, double newCost) {
        cost += newCost - tour.cost;
        tour.risk = Math.max(0, tour.risk + newCost - tour.cost);
        tour.cost = newCost;
    }

    private void put(int slot, Tour tour) {
        for (int request : tours[slot].visits) {
            slots[request] = slots[request] == slot ? UNPLACED : slots[request];
        }
        tours[slot] = tour;
        index(slot);
    }

    private void index(int slot) {
        int[] visits = tours[slot].visits;
        for (int position = 0; position < visits.length; position++) {
            slots[visits[position]] = slot;
            positions[visits[position]] = position;
        }
    }

    /** Gathers the requests that the move has left unassigned, and those that it has newly served. */
    public void listTrades(IntList dropped, IntList gained) {
        dropped.clear();
        gained.clear();
        for (Tour old : oldTours) {
            for (int request : old.visits) {
                if (slots[request] == UNPLACED) {
                    dropped.add(request);
                }
            }
        }
        for (int i = 0; i < changedSlots.size() && !unassigned.isEmpty(); i++) {
            for (int request : tours[changedSlots.get(i)].visits) {
                if (unassignedAt[request] >= 0) {
                    gained.add(request);
                }
            }
        }
    }

    private void leaveOut(int request) {
        unassignedAt[request] = unassigned.size();
        unassigned.add(request);
    }

    private void takeIn(int request) {
        int index = unassignedAt[request];
        unassignedAt[unassigned.get(unassigned.size() - 1)] = index;
        unassigned.removeAt(index);
        unassignedAt[request] = -1;
    }

    public void keep(IntList dropped, IntList gained) {
        for (int i = 0; i < gained.size(); i++) {
            takeIn(gained.get(i));
            lost -= problem.request(gained.get(i)).value();
        }
        for (int i = 0; i < dropped.size(); i++) {
            leaveOut(dropped.get(i));
            lost += problem.request(dropped.get(i)).value();
        }
        forgetChanges();
    }

    public void undo() {
        for (int i = 0; i < changedSlots.size(); i++) {
            put(changedSlots.get(i), oldTours.get(i));
        }
        cost = oldCost;
        forgetChanges();
    }

    private void forgetChanges() {
        changedSlots.clear();
        oldTours.clear();
        oldCost = cost;
    }

    /** What the move has done to the cost so far. */
    public double change() {
        return cost - oldCost;
    }

    public IntList changedSlots() {
        return changedSlots;
    }

    public int slotCount() {
        return tours.length;
    }

    public Tour tour(int slot) {
        return tours[slot];
    }

    /** Returns the slot of the request's tour, or {@link #UNPLACED} or {@link #ELSEWHERE}. */
    public int slotOf(int request) {
        return slots[request];
    }

    /** The position of a placed request on its tour. */
    public int positionOf(int request) {
        return positions[request];
    }

    public boolean isPlaced(int request) {
        return slots[request] >= 0;
    }

    /** All of this part's requests, placed or not. */
    public IntList requests() {
        return requests;
    }

    public IntList unassigned() {
        return unassigned;
    }

    public long lost() {
        return lost;
    }

    public double cost() {
        return cost;
    }
}
