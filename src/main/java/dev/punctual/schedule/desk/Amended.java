package dev.punctual.schedule.desk;

import dev.punctual.planning.Effect;
import dev.punctual.schedule.ledger.PlanHeader;

/** A booking or a move that was made, and the plan that it published. */
public record Amended(PlanHeader plan, Effect effect) {}
