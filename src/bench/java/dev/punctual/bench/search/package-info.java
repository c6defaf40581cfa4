/** How good the search's plans are, against the best known and against a peer. */
package dev.punctual.bench.search;
