package dev.punctual.model;

import dev.punctual.annotation.PublicApi;

/** How a plan fares on average in the scenarios that its search did not see. */
@PublicApi
public record HeldOut(int scenarios, double expectedTardinessMinutes, double travelMinutes, double cost) {}
