/** The ways to put requests back on tours. */
@NullMarked
package dev.punctual.search.alns.insertion;

import org.jspecify.annotations.NullMarked;
