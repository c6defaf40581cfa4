package dev.punctual.search.exact.pricing;

import dev.punctual.search.pool.Column;
import java.util.List;

/**
 * What pricing has found.
 *
 * @param leastNets for each kind of shift that was priced, a bound on the {@link Duals#net} of any route
 * @param reach if it is complete, every route whose reduced cost is below this is among the columns, in its best order
 * @param complete whether every route was considered
 */
public record PricedRoutes(List<Column> columns, List<Double> leastNets, double reach, boolean complete) {
    static PricedRoutes join(List<PricedRoutes> kinds) {
        return new PricedRoutes(
                kinds.stream().flatMap(kind -> kind.columns.stream()).toList(),
                kinds.stream().flatMap(kind -> kind.leastNets.stream()).toList(),
                kinds.stream().mapToDouble(PricedRoutes::reach).min().orElseThrow(),
                kinds.stream().allMatch(PricedRoutes::complete));
    }
}
