package dev.punctual.bench.search;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.termination.TimeTermination;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.cost.AbstractForwardVehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.cost.WaitingTimeCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Solutions;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.model.Assignment;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plans a technician routing instance with jsprit, for the least driving under traffic and hard windows. Its windows
 * are the same every day, so each shift is a vehicle on one common day.
 */
final class JspritPlanner {
    private static final double DAY = 1440;
    /** The cooling of jsprit goes by iterations, so a short run first finds out how many fit in the time. */
    private static final double PROBE_SECONDS = 5;

    private final IndexedProblem problem;
    private final double padding;
    private final boolean byTechnician;
    /** The padded durations, by request and then by the technician's crew index. */
    private final double[][] minutes;

    /**
     * Prepares the durations that jsprit plans with.
     *
     * @param padding how many standard deviations are added to each mean duration
     */
    JspritPlanner(IndexedProblem problem, double padding, boolean byTechnician) {
        this.problem = problem;
        this.padding = padding;
        this.byTechnician = byTechnician;
        minutes = IntStream.range(0, problem.requestCount())
                .mapToObj(request -> Arrays.stream(problem.request(request).distributions())
                        .mapToDouble(distribution -> distribution.mean() + padding * Math.sqrt(distribution.variance()))
                        .toArray())
                .toArray(double[][]::new);
    }

    String label() {
        return "jsprit, mean + " + padding + " sd" + (byTechnician ? ", by technician" : "");
    }

    List<Assignment> solve(double seconds) {
        List<Long> ends = new ArrayList<>();
        VehicleRoutingAlgorithm probe = algorithm(PROBE_SECONDS, Integer.MAX_VALUE);
        probe.addListener((com.graphhopper.jsprit.core.algorithm.listener.IterationEndsListener)
                (iteration, vrp, solutions) -> ends.add(System.nanoTime()));
        probe.searchSolutions();
        double perIteration =
                ends.size() < 2 ? PROBE_SECONDS : (ends.get(ends.size() - 1) - ends.get(0)) / 1e9 / (ends.size() - 1);
        Collection<VehicleRoute> routes = Solutions.bestOf(
                        algorithm(seconds, (int) Math.max(100, 1.2 * seconds / perIteration))
                                .searchSolutions())
                .getRoutes();
        return routes.stream()
                .map(route -> new Assignment(
                        route.getVehicle().getId(),
                        route.getActivities().stream()
                                .map(activity -> ((TourActivity.JobActivity) activity)
                                        .getJob()
                                        .getId())
                                .toList()))
                .toList();
    }

    private VehicleRoutingAlgorithm algorithm(double seconds, int iterations) {
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(model())
                .setProperty(Jsprit.Parameter.THREADS, String.valueOf(TimedRun.THREADS))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                // With a type for each technician, trying every vehicle on every route leaves no time to search.
                .setProperty(Jsprit.Parameter.VEHICLE_SWITCH, String.valueOf(!byTechnician))
                .setProperty(
                        Jsprit.Parameter.CONSTRUCTION,
                        (byTechnician ? Jsprit.Construction.BEST_INSERTION : Jsprit.Construction.REGRET_INSERTION)
                                .toString())
                .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
                .buildAlgorithm();
        TimeTermination limit = new TimeTermination((long) (1000 * seconds));
        algorithm.setPrematureAlgorithmTermination(limit);
        algorithm.addListener(limit);
        return algorithm;
    }

    private VehicleRoutingProblem model() {
        VehicleRoutingProblem.Builder model = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(new Driving());
        for (int index = 0; index < problem.shiftCount(); index++) {
            IndexedShift shift = problem.shift(index);
            // Vehicles of one type are taken as alike, so each technician needs a type once durations differ.
            VehicleTypeImpl type = VehicleTypeImpl.Builder.newInstance(
                            byTechnician ? "crew " + shift.peerGroup() : "any")
                    .build();
            model.addVehicle(VehicleImpl.Builder.newInstance(shift.source().id())
                    .setUserData(shift.peerGroup())
                    .setType(type)
                    .setStartLocation(Location.newInstance(shift.from()))
                    .setEarliestStart(shift.start() % DAY)
                    .setLatestArrival(shift.end() % DAY)
                    .build());
        }
        for (int index = 0; index < problem.requestCount(); index++) {
            IndexedRequest request = problem.request(index);
            model.addJob(Service.Builder.newInstance(request.source().id())
                    .setUserData(index)
                    .setLocation(Location.newInstance(request.place()))
                    .setServiceTime(Arrays.stream(minutes[index]).average().orElseThrow())
                    .setTimeWindow(TimeWindow.newInstance(
                            request.windows().opens(0) % DAY, request.windows().closes(0) % DAY))
                    .build());
        }
        return (byTechnician ? model.setActivityCosts(new OwnDurations()) : model).build();
    }

    private final class OwnDurations extends WaitingTimeCosts {
        @Override
        public double getActivityDuration(TourActivity activity, double arrival, Driver driver, Vehicle vehicle) {
            return activity instanceof TourActivity.JobActivity visit
                            && vehicle != null
                            && vehicle.getUserData() != null
                    ? minutes[(Integer) ((Service) visit.getJob()).getUserData()][(Integer) vehicle.getUserData()]
                    : activity.getOperationTime();
        }
    }

    private final class Driving extends AbstractForwardVehicleRoutingTransportCosts {
        @Override
        public double getDistance(Location from, Location to, double departure, Vehicle vehicle) {
            return problem.travel().freeFlow(from.getIndex(), to.getIndex());
        }

        @Override
        public double getTransportCost(Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
            return getDistance(from, to, departure, vehicle);
        }

        @Override
        public double getTransportTime(Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
            return problem.travel()
                    .minutes(
                            from.getIndex(),
                            to.getIndex(),
                            getDistance(from, to, departure, vehicle),
                            DAY + Math.min(departure, DAY));
        }
    }
}
