/** What an earlier plan and the dispatcher have settled, for a search that goes on from there. */
@NullMarked
package dev.punctual.search.prior;

import org.jspecify.annotations.NullMarked;
