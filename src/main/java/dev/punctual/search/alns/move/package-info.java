/** The changes that one iteration can try: a local move, or a removal followed by an insertion. */
@NullMarked
package dev.punctual.search.alns.move;

import org.jspecify.annotations.NullMarked;
