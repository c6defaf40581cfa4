/** Places, matrices and traffic in JSON. */
@NullMarked
package dev.punctual.format.json.travel;

import org.jspecify.annotations.NullMarked;
