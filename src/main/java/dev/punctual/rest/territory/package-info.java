/** The endpoints for a territory and its records, as an ERP uses them. */
@NullMarked
package dev.punctual.rest.territory;

import org.jspecify.annotations.NullMarked;
