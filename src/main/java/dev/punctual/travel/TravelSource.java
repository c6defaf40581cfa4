package dev.punctual.travel;

/** Where travel times come from before a traffic profile is applied. */
public sealed interface TravelSource permits StraightLine, TravelMatrix, Roads, Osrm, RoadMatrix {}
