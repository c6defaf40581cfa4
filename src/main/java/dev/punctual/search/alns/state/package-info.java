/** The plan that one thread is changing, and what its operators share. */
@NullMarked
package dev.punctual.search.alns.state;

import org.jspecify.annotations.NullMarked;
