package dev.punctual.search;

import dev.punctual.annotation.PublicApi;

/**
 * How far a search has come, and its best plan so far.
 *
 * @param fraction the share of the time or iterations that is used; a search that stops improving ends before 1
 * @param cost by the evaluator that steers the search
 */
@PublicApi
public record Progress(double fraction, long iterations, int unserved, double cost) {}
