/** Finds the routes that would improve the linear program of branch and price. */
@NullMarked
package dev.punctual.search.exact.pricing;

import org.jspecify.annotations.NullMarked;
