package dev.punctual.search.exact;

import dev.punctual.search.Column;
import java.util.List;

/**
 * What pricing has found.
 *
 * @param leastNets for each kind of shift that was priced, a bound on the {@link Duals#net} of any route
 * @param reach if it is complete, every route whose reduced cost is below this is among the columns, in its best order
 * @param complete whether every route was considered
 */
record Priced(List<Column> columns, List<Double> leastNets, double reach, boolean complete) {
    static Priced join(List<Priced> kinds) {
        return new Priced(
                kinds.stream().flatMap(kind -> kind.columns.stream()).toList(),
                kinds.stream().flatMap(kind -> kind.leastNets.stream()).toList(),
                kinds.stream().mapToDouble(Priced::reach).min().orElseThrow(),
                kinds.stream().allMatch(Priced::complete));
    }
}
