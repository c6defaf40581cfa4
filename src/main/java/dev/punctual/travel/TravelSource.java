package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;

/** Where travel times come from before a traffic profile is applied. */
@PublicApi
public sealed interface TravelSource permits StraightLine, TravelMatrix, Roads, Osrm, RoadMatrix {}
