package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;

/**
 * A plan with one visit booked or moved.
 *
 * @param request as it must be kept from now on, with its booked window or its pin
 */
@PublicApi
public record Amendment(Request request, Plan plan, Effect effect) {}
