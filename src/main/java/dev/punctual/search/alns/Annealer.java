package dev.punctual.search.alns;

import dev.punctual.search.alns.insertion.Insertion;
import dev.punctual.search.alns.move.Move;
import dev.punctual.search.alns.move.RuinAndRecreate;
import dev.punctual.search.alns.removal.Removal;
import dev.punctual.search.alns.state.Climate;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import java.util.Set;

/** One thread's search: choose a move, try it, and keep or undo it by the annealing rule. */
final class Annealer {
    /**
     * The largest reward for one move. An accepted move earns its change in cost divided by the temperature, up to this
     * cap, and a move that serves more earns the cap.
     */
    private static final double REWARD_CAP = 2;

    /** While trading, the roulette is spun up to this many more times to get a ruin. */
    private static final int EXTRA_SPINS = 5;

    /** The most unassigned requests whose waiting is counted in one iteration, which bounds the time that takes. */
    private static final int MOST_AGED = 64;

    /** The work that every move is charged, so that one which gives up at once is not free. */
    private static final int WORK_PER_MOVE = 10;

    /** An epoch's time limit is checked once in this many moves. */
    private static final int MOVES_BETWEEN_CLOCK_READS = 8;

    private final Workspace space;
    private final Solution solution;
    private final Roulette<Move> moves = new Roulette<>();
    private final RuinAndRecreate.Choices choices = new RuinAndRecreate.Choices();
    private final IntList dropped = new IntList();
    private final IntList gained = new IntList();
    /** For each request, the number of iterations of trading that it has spent unassigned. */
    private final int[] timeUnassigned;

    /** The plan with which an epoch ended, and the best plan that it saw. */
    record Outcome(PlanSnapshot last, PlanSnapshot best, long iterations) {}

    /**
     * The settings of one epoch.
     *
     * @param trading whether to give up requests that are easy to serve for ones that have long been unassigned
     * @param nanos the most time that the epoch may take
     */
    record Epoch(Climate climate, boolean trading, long iterations, long nanos) {}

    Annealer(Workspace space, Set<Operator> operators) {
        this.space = space;
        solution = space.solution;
        timeUnassigned = new int[space.problem.requestCount()];
        for (Operator operator : operators) {
            Object made = operator.create(space);
            if (made instanceof Insertion insertion) {
                choices.insertions.add(insertion, operator.weight(space.problem));
            } else {
                moves.add(
                        made instanceof Removal removal ? new RuinAndRecreate(space, removal, choices) : (Move) made,
                        operator.weight(space.problem));
            }
        }
        space.finder.startBlinking();
    }

    Outcome run(PlanSnapshot whole, PlanSnapshot part, Epoch epoch) {
        long started = System.nanoTime();
        space.precedence.noteDays(whole);
        space.climate = epoch.climate;
        solution.load(part);
        PlanSnapshot best = part;
        long done = 0;
        for (; done < epoch.iterations && !solution.requests().isEmpty() && !space.mustStop(); done++) {
            choices.trading = epoch.trading && !solution.unassigned().isEmpty();
            if (step() && best.isBeatenBy(solution.lost(), solution.cost())) {
                best = solution.snapshot();
            }
            if (done % MOVES_BETWEEN_CLOCK_READS == MOVES_BETWEEN_CLOCK_READS - 1
                    && System.nanoTime() - started > epoch.nanos) {
                return new Outcome(solution.snapshot(), best, done + 1);
            }
        }
        return new Outcome(solution.snapshot(), best, solution.requests().isEmpty() ? epoch.iterations : done);
    }

    /** Tries one move, and returns whether it was kept. */
    private boolean step() {

        long workBefore = space.costing.work();
        space.costing.addWork(WORK_PER_MOVE);
        // The acceptance threshold is drawn before the move, so that costing can stop as soon as it is exceeded.
        double allowance = space.drawAllowance();
        Move move = spin();
        // Only ruin and recreate can serve more requests, so it is favoured while trading.
        for (int spins = 0; choices.trading && spins < EXTRA_SPINS && !(move instanceof RuinAndRecreate); spins++) {
            move = spin();
        }
        double reward = 0;
        boolean kept = move.apply(space, allowance);
        if (kept) {
            solution.listTrades(dropped, gained);
            allowance = move.drawsOwnAllowances() ? Double.POSITIVE_INFINITY : allowance;
            int served = compareService();
            kept = isAcceptable(served, allowance)
                    && space.precedence.holds(dropped)
                    && space.confirm()
                    && isAcceptable(served, allowance);
            double change = solution.change();
            reward = !kept
                    ? 0
                    : served > 0 ? REWARD_CAP : Math.min(REWARD_CAP, Math.abs(change) / space.climate.temperature());
        }
        if (kept) {
            assert Recheck.passes(space);
            solution.keep(dropped, gained);
        } else {
            solution.undo();
        }
        for (int i = 0;
                choices.trading && i < Math.min(MOST_AGED, solution.unassigned().size());
                i++) {
            timeUnassigned[solution.unassigned().get(i)]++;
        }
        long work = space.costing.work() - workBefore;
        moves.credit(work, reward);
        if (move instanceof RuinAndRecreate) {
            choices.insertions.credit(work, reward);
            choices.sizes.credit(work, reward);
        }
        return kept;
    }

    /** Draws a move that suits the plan. There is always one, since every ruin does. */
    private Move spin() {
        Move move = moves.spin(space.random);
        while (!move.suits(space)) {
            move = moves.spin(space.random);
        }
        return move;
    }

    private boolean isAcceptable(int served, double allowance) {
        return served > 0 || (served == 0 && solution.change() <= allowance);
    }

    /**
     * Returns a positive number if the move serves more value, and a negative one if less. While trading, a move that
     * gains no value is judged with each request weighted by how long it has been unassigned.
     */
    private int compareService() {
        long value = 0;
        double urgency = 0;
        for (int i = 0; i < gained.size() + dropped.size(); i++) {
            int sign = i < gained.size() ? 1 : -1;
            IndexedRequest request = space.problem.request(sign > 0 ? gained.get(i) : dropped.get(i - gained.size()));
            value += sign * request.value();
            urgency += sign * (double) request.value() * (1 + timeUnassigned[request.index()]);
        }
        return choices.trading && value <= 0 ? (int) Math.signum(urgency) : Long.signum(value);
    }
}
