/** The endpoints for maps and travel matrices. */
@NullMarked
package dev.punctual.rest.travel;

import org.jspecify.annotations.NullMarked;
