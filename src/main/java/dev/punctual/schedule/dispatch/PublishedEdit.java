package dev.punctual.schedule.dispatch;

import dev.punctual.planning.Effect;
import dev.punctual.schedule.plan.PlanHeader;

/** A booking or a move that was made, and the plan that it published. */
public record PublishedEdit(PlanHeader plan, Effect effect) {}
