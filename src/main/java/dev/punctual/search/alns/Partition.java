package dev.punctual.search.alns;

import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Splits a plan into parts that share no shift and no request, so that threads can search them at the same time. Each
 * split is random, so any two tours are in the same part sooner or later.
 */
final class Partition {
    private final IndexedProblem problem;
    private final RandomGenerator random;

    Partition(IndexedProblem problem, RandomGenerator random) {
        this.problem = problem;
        this.random = random;
    }

    List<PlanSnapshot> split(PlanSnapshot whole, int count) {
        // Nearby tours gain most from exchanges when the cost is mostly driving. The more of it is lateness, the more
        // often the split ignores places.

        boolean byPlace = random.nextDouble() > Math.max(0.1, whole.riskShare());
        List<List<Tour>> parts = new ArrayList<>();
        cut(whole.tours().stream().filter(tour -> tour.size() > 0).toList(), count, byPlace, parts);
        List<Tour> empty = new ArrayList<>(
                whole.tours().stream().filter(tour -> tour.size() == 0).toList());
        for (int i = 0; i < empty.size(); i++) {
            Collections.swap(empty, i, random.nextInt(i, empty.size()));
            parts.get(i % count).add(empty.get(i));
        }
        parts.removeIf(List::isEmpty);
        List<List<Integer>> unassigned = shareOut(whole.unassigned(), parts);
        return IntStream.range(0, parts.size())
                .mapToObj(part -> PlanSnapshot.of(problem, parts.get(part), unassigned.get(part)))
                .toList();
    }

    /**
     * Splits the tours recursively. It orders them by how much nearer they are to one random visit than to another, or
     * at random, and cuts that order in two.
     */
    private void cut(List<Tour> tours, int count, boolean byPlace, List<List<Tour>> parts) {
        if (count == 1 || tours.isEmpty()) {
            parts.add(new ArrayList<>(tours));
            IntStream.range(1, count).forEach(unused -> parts.add(new ArrayList<>()));
            return;
        }
        int one = anyPlace(tours.get(random.nextInt(tours.size())));
        int other = anyPlace(tours.get(random.nextInt(tours.size())));
        double[] keys = new double[tours.size()];
        for (int i = 0; i < keys.length; i++) {
            int place = anyPlace(tours.get(i));
            keys[i] = byPlace
                    ? problem.travel().freeFlow(one, place) - problem.travel().freeFlow(other, place)
                    : random.nextDouble();
        }
        List<Tour> ordered = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .map(tours::get)
                .toList();
        int middle = tours.size() * (count / 2) / count;
        cut(ordered.subList(0, middle), count / 2, byPlace, parts);
        cut(ordered.subList(middle, ordered.size()), count - count / 2, byPlace, parts);
    }

    private int anyPlace(Tour tour) {
        return tour.places[tour.size() == 0 ? 0 : 1 + random.nextInt(tour.size())];
    }

    /**
     * Shares the unassigned requests among the parts. Each goes to the part of its first predecessor or, without one,
     * of the nearest of a few random tours that may serve it.
     */
    private List<List<Integer>> shareOut(List<Integer> unassigned, List<List<Tour>> parts) {
        List<List<Integer>> shares =
                parts.stream().<List<Integer>>map(part -> new ArrayList<>()).toList();
        int[] partOf = new int[unassigned.isEmpty() ? 0 : problem.requestCount()];
        for (int part = 0; part < parts.size() && !unassigned.isEmpty(); part++) {
            for (Tour tour : parts.get(part)) {
                for (int request : tour.visits) {
                    partOf[request] = part;
                }
            }
        }
        for (int index : unassigned.stream()
                .sorted(Comparator.comparingInt(i -> problem.request(i).depth()))
                .toList()) {
            IndexedRequest request = problem.request(index);
            partOf[index] =
                    request.predecessors().length > 0 ? partOf[request.predecessors()[0]] : nearPart(request, parts);
            shares.get(partOf[index]).add(index);
        }
        return shares;
    }

    private int nearPart(IndexedRequest request, List<List<Tour>> parts) {
        int nearest = random.nextInt(parts.size());
        double least = Double.POSITIVE_INFINITY;
        for (int tries = 0, found = 0; tries < 50 && found < 3; tries++) {
            int part = random.nextInt(parts.size());
            Tour tour = parts.get(part).get(random.nextInt(parts.get(part).size()));
            if (problem.mayServe(tour.shift, request)) {
                found++;
                double minutes = problem.travel().freeFlow(anyPlace(tour), request.place());
                nearest = minutes < least ? part : nearest;
                least = Math.min(least, minutes);
            }
        }
        return nearest;
    }
}
