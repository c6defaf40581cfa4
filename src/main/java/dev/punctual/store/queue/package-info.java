/** The cluster's task queues, and the matrices that wait in them. */
@NullMarked
package dev.punctual.store.queue;

import org.jspecify.annotations.NullMarked;
