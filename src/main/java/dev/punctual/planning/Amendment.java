package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;

/**
 * A plan with one visit booked or moved.
 *
 * @param request the request with its booked window or its pin; use it in place of the old one from now on
 */
@PublicApi
public record Amendment(Request request, Plan plan, Effect effect) {}
