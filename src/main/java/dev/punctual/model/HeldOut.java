package dev.punctual.model;

/** How a plan fares on average in the scenarios that its search did not see. */
public record HeldOut(int scenarios, double expectedTardinessMinutes, double travelMinutes, double cost) {}
