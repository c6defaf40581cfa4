/** Routes, and what happens to them during the day, in JSON. */
@NullMarked
package dev.punctual.format.json.plan;

import org.jspecify.annotations.NullMarked;
