/** What the benchmarks share: the public data, a timed run and printed tables. */
package dev.punctual.bench.support;
