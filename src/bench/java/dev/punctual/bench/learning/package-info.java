/** How well durations are learned, and what live risk is worth over a day. */
package dev.punctual.bench.learning;
