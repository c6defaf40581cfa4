/** Makes problems from a seed: instances for experiments, and the demo. */
@NullMarked
package dev.punctual.format.generator;

import org.jspecify.annotations.NullMarked;
