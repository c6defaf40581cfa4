/** The endpoints for finished jobs, learned distributions and calibration. */
@NullMarked
package dev.punctual.rest.learning;

import org.jspecify.annotations.NullMarked;
