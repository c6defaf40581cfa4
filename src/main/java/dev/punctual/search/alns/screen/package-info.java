/** Finds where a request can go, with constant-time checks that spare most gaps a full costing. */
@NullMarked
package dev.punctual.search.alns.screen;

import org.jspecify.annotations.NullMarked;
