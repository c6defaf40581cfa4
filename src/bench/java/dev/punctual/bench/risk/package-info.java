/** How accurate and how fast the evaluators are. */
package dev.punctual.bench.risk;
