package dev.punctual.planning.report;

import dev.punctual.model.Cost;
import dev.punctual.model.Route;
import dev.punctual.model.Violation;
import java.util.List;

/** A route as the plan shows it, with its cost and the rules that it breaks. */
public record RouteReport(Route route, Cost cost, List<Violation> violations) {}
