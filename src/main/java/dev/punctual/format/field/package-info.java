/**
 * Declares each field of a request and a shift once. Their JSON, their table columns, their digests and their OpenAPI
 * schemas all follow from these declarations.
 */
@NullMarked
package dev.punctual.format.field;

import org.jspecify.annotations.NullMarked;
