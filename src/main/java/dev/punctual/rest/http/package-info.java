/** The HTTP helpers that endpoints share: bodies, query parameters, paging, ETags and patches. */
@NullMarked
package dev.punctual.rest.http;

import org.jspecify.annotations.NullMarked;
