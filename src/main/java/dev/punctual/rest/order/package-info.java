/** The endpoints for what the dispatcher and the field say about a request. */
@NullMarked
package dev.punctual.rest.order;

import org.jspecify.annotations.NullMarked;
